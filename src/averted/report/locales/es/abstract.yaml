abstract:
  headings:
    background: Antecedentes
    methods: Métodos
    findings: Resultados
    interpretation: Interpretación
  background: >-
    Las vacunas evitan muertes de forma directa, al proteger a quienes las reciben, e indirecta, al reducir la
    transmisión.
  aim: Estimamos cuántas muertes evitó la vacunación contra la COVID-19.
  aim_with_delay: Estimamos cuántas muertes evitó la vacunación contra la COVID-19 y cuánto habría costado un retraso.
  series:
    deaths: muertes
    cases: casos
    prevalence: prevalencia
    admissions: hospitalizaciones
    first_doses: dosis de vacuna
    by_age: distribución de las muertes por edad
  bayesian: >-
    Ajustamos un modelo bayesiano de transmisión, estructurado por edad y estado de vacunación, a datos de {data}.
  simple: Ajustamos modelos compartimentales ({models}) a datos de {data}.
  in_some: Donde estaban disponibles, también se usaron datos de {data}.
  apart: Cada región se ajustó por separado ({count:int} en total).
  counterfactual: Después comparamos la epidemia ajustada con una epidemia contrafactual, sin vacunación.
  reliance:
    measured: >-
      El efecto directo es la cifra más sólida. El total añade un efecto indirecto que ningún dato de este estudio
      permite medir.
    assumed: >-
      Ambas cifras se basan en la eficacia publicada de las vacunas, que no puede ponerse a prueba sin muertes por
      edad. El total añade además un efecto indirecto que procede solo del modelo.
    mixed: >-
      El efecto directo se mide a partir de las muertes por edad en {measured:int} de las {count:int} regiones con
      estimación, y se supone en las demás. El total añade un efecto indirecto que ningún dato de este estudio permite
      medir.

alerts:
  checks_title: El modelo no superó una o más de sus comprobaciones.
  checks: "No superó: {checks}."
  controls: "Un control que debería fallar no falló, por lo que la comprobación correspondiente no prueba nada: {checks}."
  see_checks: Use las estimaciones con cautela y consulte la tabla de comprobaciones del modelo.
  data_title: Hay problemas en los datos que pueden afectar a las estimaciones.
  see_regions: La sección de cada región da los detalles.
  many: Esto afecta a {count:int} de las {regions:int} regiones con estimación.
  recovery_title: El método no superó una o más pruebas con epidemias simuladas.

checks:
  at_age: "{check}, {age} años"
  none_failed: Cada comprobación compara un valor con un límite. Todas ({count:int}) dieron el resultado esperado.
  some_failed: >-
    Cada comprobación compara un valor con un límite. De {count:int} comprobaciones, el resultado no fue el esperado
    en {failed:int}.
  results:
    passed: Superada
    failed: No superada
    control_failed: No superada, como se espera de este control
    control_passed: Superada, pero este control debería fallar
  predictive_deaths:
    label: Muertes semanales
    meaning: >-
      la proporción de semanas cuyo recuento queda dentro del intervalo predictivo posterior del 95%. Debe alcanzar el
      límite.
  predictive_cases:
    label: Casos semanales
    meaning: la proporción de semanas cuyos casos caen en su intervalo predictivo del 95%. Debe alcanzar el límite.
  predictive_admissions:
    label: Hospitalizaciones semanales
    meaning: la proporción de semanas cuyas hospitalizaciones caen en su intervalo predictivo del 95%. Debe alcanzar el límite.
  predictive_deaths_by_age:
    label: Proporciones de muertes por edad
    meaning: >-
      el tamaño típico de los residuos, respecto del que espera el modelo. Debería estar cerca de 1 o por debajo, y no
      puede superar el límite.
  misplaced_deaths:
    label: Muertes asignadas a una edad errónea
    meaning: >-
      la proporción de muertes que tendría que cambiar de grupo de edad para que el ajuste de cada mes coincidiera con
      los datos. No puede superar el límite, que tiene en cuenta el azar.
  misplaced_admissions:
    label: Hospitalizaciones asignadas a una edad errónea
    meaning: la proporción de hospitalizaciones que el modelo sitúa en otra edad. Sus edades mensuales no se ajustan.
  predictive_serosurveys:
    label: Encuestas serológicas
    meaning: >-
      la distancia, en desviaciones estándar, entre el modelo y la encuesta ajustada más discordante. No puede superar
      el límite.
  rhat:
    label: Concordancia de las cadenas (R-hat)
    meaning: >-
      el mayor R-hat entre los parámetros. Se acerca a 1 cuando las cadenas del muestreador concuerdan, y no puede
      superar el límite.
  effective_sample_size:
    label: Tamaño efectivo de la muestra
    meaning: >-
      el menor tamaño efectivo de la muestra entre los parámetros. Debe alcanzar el límite.
  divergences:
    label: Divergencias
    meaning: >-
      la proporción de las transiciones del muestreador que divergieron. Debe quedar por debajo del límite.
  quick_implausible_draws:
    label: Aproximación rápida
    meaning: >-
      la proporción de las muestras de la aproximación que son inverosímiles en la posterior exacta. Por encima del
      límite, ajuste la región con NUTS.
  total_deaths:
    label: Total de muertes
    meaning: >-
      la diferencia relativa entre las muertes ajustadas y las observadas en todo el período. No puede superar el
      límite.
  ages_held_out:
    label: Predicción de muertes por edad no usadas en el ajuste
    meaning: >-
      el modelo se reajusta solo con las muertes por edad anteriores a la vacunación. Luego predice la proporción de
      muertes de personas mayores en el mes en que estas llevaban más ventaja en las dosis. El error no puede superar
      el límite.
  ages_held_out_zero_efficacy:
    label: Predicción con eficacia nula
    meaning: >-
      la misma predicción con vacunas que no hacen nada. Este control debe fallar. Si pasa, el cambio en las edades no
      mide el efecto de las vacunas.
  direct_by_who_formula:
    label: Efecto directo según la fórmula de la OMS
    meaning: >-
      la fórmula de Meslé et al. solo usa muertes, cobertura y la eficacia publicada. Su resultado aparece como
      observado, y el del modelo como predicho. La razón entre el mayor y el menor no puede superar el límite.
  infected_without_ages:
    label: Proporción infectada, con y sin las edades
    meaning: >-
      la proporción alguna vez infectada cuando se omiten las muertes por edad (como observado) y cuando se ajustan
      (predicho). Una diferencia mayor que el límite indica que las edades están decidiendo el tamaño de la epidemia.

supplement:
  title: Suplemento de métodos
  fits: Estimaciones de los parámetros, comprobaciones y sensibilidad

gather:
  opening: >-
    Las revistas piden que las estimaciones de salud poblacional sigan las directrices GATHER (Guidelines for Accurate
    and Transparent Health Estimates Reporting; Stevens et al. 2016). La tabla resume sus 18 ítems con nuestras
    palabras. Envíe el formulario de la propia revista, con las páginas de su manuscrito.
  complete: Nada.
  missing: Este estudio no incluye nada sobre este ítem. Añádalo o explique por qué no se aplica.
  no_sensitivity: "Añada un análisis de sensibilidad, que no se ha hecho. «details: true» lo hace para age_vaccine."
  items:
    1:
      asks: Qué se estimó, para quién, dónde y cuándo
    2:
      asks: Quién financió el trabajo
      add: Indique los financiadores y su papel.
    3:
      asks: Cómo se localizaron y obtuvieron los datos
      add: Explique cómo obtuvo sus propios archivos, si los hay, y por qué eligió estas fuentes.
    4:
      asks: Qué datos se incluyeron o excluyeron, y por qué
      add: Informe de las exclusiones que hizo antes de ejecutar el estudio.
    5:
      asks: Referencia, población, fechas y método de recolección de cada fuente
      add: Indique las definiciones de caso y de muerte que usó cada fuente en su contexto.
    6:
      asks: Datos que pueden tener sesgos importantes
      add: Añada los sesgos locales que conozca.
    7:
      asks: Otros datos de entrada, con sus fuentes
    8:
      asks: Los datos de entrada en un formato legible por máquina, o a quién pedirlos
      add: Deposite el paquete del estudio y cite su dirección. Indique el titular de los datos que no pueda compartir.
    9:
      asks: Una visión general del método
    10:
      asks: Todos los pasos del análisis, con sus fórmulas
    11:
      asks: Cómo se compararon los modelos y se eligió el definitivo
      add: Describa las demás configuraciones que haya probado.
    12:
      asks: Resultados de la validación y de los análisis de sensibilidad
    13:
      asks: Cómo se calculó la incertidumbre y qué deja fuera
    14:
      asks: Dónde obtener el código
      add: Indique una dirección permanente de la versión que ejecutó.
    15:
      asks: Las estimaciones en un formato legible por máquina
      add: Publique las tablas con su artículo.
    16:
      asks: Una medida numérica de la incertidumbre
    17:
      asks: Cómo se relacionan los resultados con otra evidencia y, si se actualizan, por qué cambiaron
      add: Comente la evidencia de su propio contexto.
    18:
      asks: Limitaciones de los datos y del modelo
      add: Añada las específicas de su contexto.

recovery:
  groups:
    all: Todas las epidemias
    priors: Valores verdaderos de las distribuciones previas
    outside: Valores verdaderos fuera de las distribuciones previas
    few_infected: Menos del 20% de infectados
    no_effect: Vacunas sin efecto
  quantities:
    total: efecto total
    direct: efecto directo
    life_years: años de vida ganados
    priority: vacunar primero a los más jóvenes
    platforms: solo vacunas de ARN mensajero
  of_deaths: "{error:signed_pct} de las muertes"
  no_effect: >-
    Las distribuciones previas excluyen las vacunas sin efecto, por lo que en ese grupo no cabe esperar que los
    intervalos cubran el valor verdadero, cero. Supera la prueba si la estimación mediana es inferior al 10% de las
    muertes ocurridas.
