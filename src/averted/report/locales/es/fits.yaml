notes:
  ages_merged: >-
    No hay pirámide de edad, por lo que todos forman un solo grupo de edad. Eso omite el beneficio de vacunar primero
    a las personas mayores y tiende a subestimar las muertes evitadas.
  deaths_only: No hay casos, por lo que el ajuste se basa solo en las muertes.
  default_fatality: >-
    El estudio no da una letalidad por infección para este lugar, por lo que se usan los valores por edad
    predeterminados.
  default_platforms: Se desconocen las vacunas usadas, por lo que se asignan proporciones iguales a los cuatro tipos.
  default_variant_dates: >-
    El estudio no da fechas de las variantes para este lugar, por lo que se usan las predeterminadas. Indique
    «variant_dates» si dispone de fechas locales.
  doses_run_out: >-
    Un inicio más temprano adelantaría dosis aplicadas hasta {days:int} días después del fin de los datos, el
    {last:date}. Esas dosis se desconocen y se omiten, lo que subestima su beneficio.
  every_start_diverged: >-
    No se ajustó, porque la búsqueda divergió desde todos los puntos de partida. Revise los valores de «bounds» y
    «fixed» del modelo.
  few_deaths_since_doses: >-
    Solo se notificaron {deaths:int} muertes tras el inicio de la vacunación, por lo que los datos dicen poco sobre su
    efecto.
  fitted_without_doses: Ajustado sin vacunación, por falta de dosis utilizables.
  immunity_from_opening: Las {deaths:int} muertes anteriores al inicio de la serie determinan la inmunidad inicial.
  model_without_doses: El modelo no incluye vacunación.
  model_without_infections: El modelo no incluye infecciones.
  model_without_prevalence: >-
    No se ajustó, porque el modelo no predice la prevalencia, que es lo único que hay en los datos.
  model_without_transmission: El modelo no tiene tasa de transmisión.
  near_exhaustion: >-
    En el ajuste, solo el {share:pct} de las personas queda sin inmunidad por infección, cerca o por debajo del mínimo
    supuesto del {floor:pct}. La estimación depende de ese supuesto.
  no_deaths: Los datos no incluyen muertes.
  no_mode: No se ajustó, porque falló la búsqueda de la moda posterior. Revise la población y los recuentos.
  nothing_to_fit: No se ajustó, porque el período no tiene casos, muertes ni prevalencia.
  oldest_first: >-
    Se desconocen las edades de los vacunados. Las dosis se asignan primero a los mayores, hasta cubrir al
    {uptake:pct} de cada grupo de edad. Las campañas reales fueron menos estrictas, por lo que esto tiende a
    sobrestimar el efecto directo (véase la clave age_priority).
  partly_oldest_first: >-
    Se desconocen las edades de los vacunados. El {share:whole_pct} de las dosis se asigna primero a los mayores, y el
    resto a todas las edades por igual.
  origins_skipped: No se pudo pronosticar desde {skipped:int} de las {origins:int} fechas pasadas.
  overload_scaled: >-
    El umbral de saturación hospitalaria es el del artículo para Brasil, escalado por población a {threshold:int}
    infectados. Indique «overload_share» si dispone de un valor local.
  scenario_diverged: El modelo no da un resultado finito para este escenario.
  starts_mid_epidemic: >-
    La serie empieza en plena epidemia, el {date:date}. La inmunidad por infecciones anteriores se desconoce y se
    supone nula, lo que tiende a sobrestimar las muertes evitadas.
  total_missed: >-
    El ajuste da {fitted:num} muertes, frente a {observed:int} en los datos. Las notificaciones semanales erráticas lo
    sesgan, y las estimaciones pueden tener un sesgo de proporción similar.
  too_few_days: "No se ajustó: se notificaron {days:int} días, y necesita {needed:int}."
  too_few_deaths: "No se ajustó: los datos tienen {deaths:int} muertes, y necesita {needed:int}."
  too_few_weeks: "No se ajustó: hay muertes notificadas en {weeks:int} semanas de la epidemia, y necesita {needed:int}."
  contact_matrix_missing: >-
    El estudio pide la mezcla según una matriz de contactos, pero no hay ninguna para este lugar. En su lugar, los
    grupos de edad se mezclan proporcionalmente.
  survey_outside_period: Se omite la encuesta serológica «{survey}», porque queda fuera del período.
  survey_after_vaccination: >-
    Se omite la encuesta serológica «{survey}», porque su prueba también detecta anticuerpos vacunales y el
    {share:pct} de la población ya estaba vacunada.

models:
  age_vaccine:
    label: Modelo con edades y vacunas
    summary: >-
      SEIR con pérdida de inmunidad, por edad y estado de vacunación, con una tasa de transmisión que sigue los datos.
  delayed_sirs:
    label: SIRS con retardo
    symbols: >-
      La transmisión es $\alpha(t) = k_1 e^{-k_4 t} + k_2 (1 - \cos k_3 t) + k_5$. La letalidad es
      $\mu(t) = o \, p_1 (1 - \cos k_3 t) + p_2$, donde $o$ es 1 o, si es mayor, el cuadrado del cociente entre $I$ y
      el umbral de saturación. $r_{t-180}$ son quienes se recuperaron 180 días antes y aún no están en $V$, los
      protegidos. $\delta$ es la eficacia de la vacuna, y $\omega(t)$ la proporción de la población cuya protección
      empieza ese día.
    summary: >-
      El modelo de Moreira y Petry. La transmisión decae y luego oscila, la letalidad aumenta cuando los hospitales se
      saturan, los recuperados vuelven a ser susceptibles a los 180 días, y un esquema completo protege a los 20.
  si:
    label: SI
    symbols: $\beta$ es la tasa de transmisión y $N$ la población.
    summary: Los infectados nunca se recuperan. Los casos y las muertes son proporciones de las infecciones nuevas.
  sis:
    label: SIS
    symbols: $\beta$ es la tasa de transmisión, $\gamma$ la tasa de recuperación y $N$ la población.
    summary: >-
      Los infectados se recuperan sin inmunidad. Los casos son una proporción de las infecciones nuevas, y las
      muertes, de las remociones.
  sir:
    label: SIR
    symbols: $\beta$ es la tasa de transmisión, $\gamma$ la tasa de remoción y $N$ la población.
    summary: >-
      La transmisión es constante y la inmunidad, permanente. Los casos son una proporción de las infecciones nuevas,
      y las muertes, de las remociones.
  sir_decay:
    label: SIR con decaimiento
    symbols: >-
      La transmisión empieza $b$ por encima de su nivel a largo plazo $a$, y ese exceso decae a la tasa $c$. $\gamma$
      es la tasa de remoción.
    summary: SIR cuya tasa de transmisión baja exponencialmente hasta un nivel estable.
  sirs:
    label: SIRS
    symbols: $\beta$ es la tasa de transmisión, $\gamma$ la tasa de remoción y $\omega$ la de pérdida de inmunidad.
    summary: SIR en el que la inmunidad se pierde a una tasa constante.
  seir:
    label: SEIR
    symbols: >-
      $\beta$ es la tasa de transmisión, $\sigma$ la tasa a la que los expuestos se vuelven infecciosos y $\gamma$ la
      de remoción.
    summary: SIR con un período de latencia antes de que los infectados puedan contagiar.

parameters:
  case_delay_days: Tiempo medio de la infección a la notificación del caso (días)
  case_noise: Ruido relativo en los casos semanales
  cycle_frequency: Frecuencia del ciclo (radianes por día)
  death_delay_days: Tiempo medio de la infección a la notificación de la muerte (días)
  death_noise: Ruido relativo en las muertes semanales
  decay_rate: Decaimiento de la transmisión inicial (por día)
  early_transmission: Transmisión adicional al inicio (por día)
  efficacy_death: Protección vacunal contra la muerte, relativa a la supuesta
  efficacy_infection: Protección vacunal contra la infección, relativa a la supuesta
  fatality: Proporción de infecciones mortales
  fatality_gradient: Factor adicional de la IFR por cada década de edad
  fatality_scale: Letalidad por infección (IFR), relativa a la supuesta
  fatality_swing: Amplitud de la letalidad en el ciclo
  growth_volatility: Cambio típico de la tasa diaria de crecimiento en dos semanas
  immune_escape: "{variant}: proporción de inmunes que puede reinfectar"
  immunity_days: Duración media de la inmunidad tras una infección (días)
  initial_infected: Personas infectadas el primer día
  initial_share: Proporción infectada el primer día
  older_contact: Contactos a los 60 años o más, respecto de los más jóvenes
  onset_rate: Tasa de paso a infeccioso (por día)
  overload_share: Proporción infectada a la que se saturan los hospitales
  reinfection_fatality: Letalidad de una reinfección, respecto de una primera infección
  removal_rate: Tasa de recuperación o muerte (por día)
  reporting: Proporción de infecciones notificadas (al inicio, si varía)
  reporting_drift: Cambio típico de la proporción notificada en cuatro semanas (escala log)
  severity: "{variant}: letalidad respecto del virus original"
  transmission_rate: Tasa de transmisión (por día)
  transmission_swing: Amplitud de la transmisión en el ciclo (por día)
  vaccine_efficacy: Eficacia vacunal
  waning_death_days: Tiempo en que la protección contra la muerte se reduce a la mitad (días)
  waning_infection_days: Tiempo en que la protección contra la infección se reduce a la mitad (días)
  waning_rate: Tasa de pérdida de inmunidad (por día)
  efficacy_death_first_dose: Factor adicional de la protección contra la muerte con una sola dosis
  efficacy_death_gradient: >-
    Factor adicional de la protección contra la muerte por cada década de edad a partir de los 55 años
  fatality_offset: "Grupo desde los {part} años: factor adicional de la IFR"
  age_tilt: "{variant}: factor de la gravedad por cada década de edad"
  initial_immunity: Proporción inmune al inicio
  death_level: Muertes verdaderas, respecto del exceso de muertes o de las muertes corregidas
  admission_noise: Ruido relativo en las hospitalizaciones semanales
  admission_delay_days: Tiempo medio de la infección al inicio de los síntomas o al ingreso (días)
  admissions_a_death: Hospitalizaciones por muerte, al inicio
  admissions_a_death_drift: Cambio típico de las hospitalizaciones por muerte en cuatro semanas (escala log)
  survey_bias: "Encuesta serológica {part}: su sesgo, como razón de momios"

methods:
  data:
    sources: >-
      El estudio usó los datos siguientes. Los archivos públicos se descargaron de quienes los publican o de una
      réplica, y se conservan sin cambios. Las referencias los citan, y la tabla de archivos de entrada da la fecha,
      la suma de verificación y la licencia de cada uno.
    inclusion: >-
      Se usan todas las notificaciones del período del estudio, de todas las edades y de ambos sexos. Un día sin una
      notificación utilizable cuenta como dato faltante, y no como cero. Las notas de la sección de datos de cada
      región indican qué se excluyó o se tomó de otro lugar.
    repairs: "La depuración aplicó estas reglas y registró cada cambio:"
    titles:
      wcota: "Wesley Cota: casos, muertes y dosis en Brasil, por estado"
      jhu: "Universidad Johns Hopkins: casos, muertes y poblaciones, por país"
      owid: "Our World in Data: sus series de COVID-19, por país"
      observatorio: "Observatório COVID-19 BR: la población de Brasil por edad, y sus dosis por edad y producto"
      sivep: "SIVEP-Gripe, del Observatório COVID-19 BR: hospitalizaciones y muertes por década de edad"
      bastos: "SIVEP-Gripe, de Bastos et al.: hospitalizaciones y muertes semanales de adultos de 20 a 59 años y de 60 o más"
      cadde: "CADDE: la proporción de Gamma en las secuencias de Brasil, por estado"
      covariants: "CoVariants: secuencias por variante, país y quincena"
      who: "Organización Mundial de la Salud: exceso de muertes, por país y mes"
      wpp: "Naciones Unidas, World Population Prospects: poblaciones y tasas de mortalidad por edad"
      prem: "Prem et al.: matrices de contacto, por país"
      naturalearth: "Natural Earth: contornos de los países"
      infodengue: "InfoDengue: casos semanales de dengue en Mossoró"
  age_vaccine:
    - >-
      El modelo principal es un modelo compartimental con ocho grupos de edad $a$ y cuatro estados de vacunación $v$:
      sin vacunar, primera dosis, esquema completo y refuerzo. En cada uno, las personas nunca se han infectado ($S$),
      están expuestas ($E$), son infecciosas ($I$) o inmunes ($R$), o han perdido esa inmunidad ($W$). Una infección
      que será mortal pasa a $D$, y la muerte se notifica tras un retraso con distribución gamma. El modelo avanza en
      pasos de un día. Las dosis se aplican con independencia del estado de infección y protegen a los 14 días. Siguen
      las edades y los productos de los datos cuando se conocen, y si no, van, del todo o en parte, primero a los
      mayores, según las notas de cada región; una campaña más rápida o más temprana llega a las personas en el mismo
      orden.
    - >-
      En las ecuaciones, $h$ es la probabilidad diaria de infección, $\beta(t)$ la tasa de transmisión, $c_a$ la tasa
      relativa de contactos de un grupo de edad, $f$ la proporción mortal de las primeras infecciones y $r$ la
      letalidad relativa de una reinfección. $\gamma$ es dos dividido por el tiempo de generación, $\omega$ la tasa de
      pérdida de inmunidad y $\nu$ la proporción de un estado de vacunación que recibe su siguiente dosis.
      $\mathrm{IFR}_a$ es la letalidad por infección del grupo de edad, sin vacunas. Si $\mathrm{VE}$ es la eficacia
      vacunal, $P$ y $Q$ son $-\ln(1 - \mathrm{VE})$ contra la infección y contra la muerte, para las vacunas
      aplicadas y las variantes circulantes. Cada uno se multiplica por un factor estimado $k$ y disminuye con el
      tiempo medio $\tau$ desde la última dosis, hasta la mitad en $T$ días. La protección contra la muerte se estima
      por separado de la protección contra la infección, y puede variar con la dosis y la edad. Una nueva variante
      sustituye a la anterior según una curva logística. Tiene su propia gravedad $s$, que puede variar con la edad, y
      su propio tiempo de generación, y vuelve susceptible de nuevo a una parte de los inmunes.
    - >-
      El logaritmo de las infecciones mortales diarias es un spline con un nodo cada dos semanas, y el total de
      infecciones se deduce de él y de la letalidad de quienes se infectan. La tasa de crecimiento de las infecciones
      sigue un proceso autorregresivo, cuya varianza es mayor en las primeras semanas y en torno a la llegada de una
      variante. La tasa de transmisión es la que produce esas infecciones, dada la inmunidad de ese día.
    - >-
      La verosimilitud tiene una parte por cada tipo de dato del que dispone la región. Las muertes, los casos y las
      hospitalizaciones semanales siguen una distribución binomial negativa, y también se ajusta el total de muertes,
      pues las notificaciones tardías no lo alteran. La proporción de infecciones notificadas como casos y el número de
      hospitalizaciones por muerte siguen sendos paseos aleatorios. De las muertes por edad solo se ajustan las
      proporciones mensuales, con una distribución logística-normal. El riesgo de cada grupo de edad también puede
      variar, como un paseo aleatorio, por motivos que el modelo omite; el de los menores de 20 años puede variar mucho
      más. Una encuesta serológica incluida en el estudio se ajusta con un sesgo propio.
    - >-
      Cada escenario se simula para un máximo de 400 muestras de la distribución posterior, estratificadas por sus
      muertes evitadas, y se compara con la epidemia ajustada de la misma muestra. El efecto directo se calcula
      manteniendo la exposición de todos al virus tal como fue. Los años de vida ganados son las muertes evitadas en
      cada grupo de edad multiplicadas por su esperanza de vida restante. El análisis de sensibilidad fija un
      parámetro en un extremo del rango del 95% de su distribución previa, o cambia la estructura del modelo, y vuelve
      a buscar la moda posterior. Una respuesta conductual reduce la transmisión en la proporción indicada cada vez
      que las infecciones se duplican respecto de las que la población afrontó realmente ese día.
  inference:
    - >-
      La distribución posterior se muestrea con el No-U-Turn Sampler (Hoffman y Gelman 2014) de NumPyro (Phan et al.
      2019), con al menos cuatro cadenas. Parten de cerca de la moda posterior, y los parámetros se reescalan con la
      curvatura en ese punto. Un ajuste ha convergido si el R-hat normalizado por rangos de cada parámetro es como
      máximo 1,01 y su tamaño efectivo de muestra es al menos 400 (Vehtari et al. 2021), con divergencias en menos del
      0,5% de las muestras. En caso contrario, las cadenas se prolongan y luego se repiten con un paso menor. Un
      ajuste que siga fallando se marca dondequiera que aparezcan sus cifras.
  quick:
    - >-
      Las cifras marcadas con un asterisco proceden del método rápido. Este busca la moda posterior y extrae muestras
      de una aproximación normal (de Laplace) en torno a ella, sin ejecutar un muestreador. El número de infectados,
      cuya posterior es asimétrica, recibe su propia aproximación de Laplace anidada (Tierney y Kadane 1986). Un ajuste
      se marca como poco fiable si demasiadas muestras son inverosímiles en la posterior exacta. Aunque pase, sus
      intervalos pueden ser imprecisos, sobre todo donde se infectaron pocas personas.
  uncertainty:
    - >-
      Los intervalos de credibilidad incluyen la incertidumbre de todos los parámetros estimados, entre ellos la
      letalidad por infección, la protección vacunal y su disminución, la duración de la inmunidad, la gravedad de las
      variantes y el curso de la transmisión. También tienen en cuenta el ruido de las notificaciones.
    - >-
      No incluyen la incertidumbre sobre la estructura del modelo, los valores fijos, las dosis aplicadas, el tamaño
      de las poblaciones ni las tablas de vida. Tampoco contemplan las muertes que nunca se notificaron, salvo que el
      estudio las corrija, ni los cambios de comportamiento que habría causado una epidemia peor.
  checks:
    - >-
      Cada comprobación compara un valor calculado a partir del ajuste con un límite fijado en el código, que rige
      para todos los estudios. Las comprobaciones predictivas posteriores examinan si el modelo reproduce cada tipo de
      dato al que se ajustó. Las demás reajustan el modelo sin una parte de los datos o lo comparan con un método
      independiente. Un control es una comprobación que debe fallar; si se superara, la comprobación correspondiente
      no probaría nada.
  point_fits:
    - >-
      Cada uno de estos modelos se ajusta maximizando la media de cuatro R², los de los casos y las muertes diarios y
      acumulados, que es el criterio de Moreira y Petry. Los valores diarios son medias de los últimos 14 días, tanto
      de los datos como del modelo, y se omiten los días sin notificación. La búsqueda es por mínimos cuadrados
      acotados, desde muchos puntos aleatorios y con derivadas exactas; el SIRS con retardo parte además de una
      búsqueda en malla por etapas. Las ecuaciones se resuelven con el método de Runge–Kutta de cuarto orden. Estos
      ajustes no tienen intervalos.
  backtest:
    - >-
      En fechas equiespaciadas, por lo general cada dos semanas, los datos se truncan y se depuran de nuevo. Cada
      modelo se ajusta a ellos y pronostica las muertes de cada una de las cuatro semanas siguientes, sin conocer
      ninguna dosis posterior. El modelo principal usa la aproximación de Laplace en su moda posterior. Los demás usan
      su curva ajustada, con la dispersión de sus errores en las últimas 26 semanas. La referencia repite la última
      semana, con la dispersión de todos los cambios pasados. La puntuación es la puntuación ponderada de intervalos
      sobre 23 cuantiles (Bracher et al. 2021), sumada en todas las fechas y dividida por la de la referencia.
    - >-
      Estas puntuaciones son algo optimistas. La estructura de cada modelo, sus distribuciones previas y las fechas de
      las variantes se eligieron en retrospectiva, y los datos son la versión revisada de hoy, y no la disponible en
      su momento.
  recovery:
    - >-
      Un simulador estocástico que no comparte código con el modelo genera epidemias de 59 semanas en poblaciones de 1
      a 40 millones, con una variante y una campaña de vacunación. Difiere del modelo en cómo se mezclan las edades,
      cómo disminuye la protección y cómo cambian los contactos. Notifica casos, muertes por edad, hospitalizaciones y
      dosis, con efectos del día de la semana, notificaciones atrasadas y una corrección. Cada epidemia se depura y se
      ajusta como una real. Su efecto verdadero es la diferencia con una simulación sin vacunas y con los mismos
      contactos.
    - >-
      La mitad de las epidemias toma sus valores verdaderos de las distribuciones previas. Las demás tienen valores
      verdaderos fuera de ellas, infectan a menos del 20% de la población o tienen vacunas sin efecto. El ajuste
      recibe la fecha de la variante, por lo que la prueba muestra el desempeño del método cuando esta se conoce. No
      demuestra que las distribuciones previas sean válidas en un lugar real.

limitations:
  - >-
    El efecto total incluye un efecto indirecto que los recuentos de casos y muertes no permiten medir. Depende de la
    protección supuesta contra la infección, de cuántas personas se habían infectado ya y de la estructura del modelo.
    Otras estructuras razonables dan totales tanto mayores como menores.
  - >-
    Las muertes por edad solo miden el efecto directo en la medida en que la vacunación explica el cambio en la edad
    de los fallecidos. Sin muertes por edad, el efecto directo se basa en la eficacia publicada de las vacunas, y su
    intervalo refleja sobre todo las distribuciones previas.
  - >-
    Las distribuciones previas suponen que las vacunas protegen, como mostraron los ensayos clínicos, por lo que el
    modelo estima el tamaño del efecto y no permite comprobar si existe. En epidemias simuladas en las que las vacunas
    no hacen nada, sigue encontrando un efecto.
  - >-
    El comportamiento se mantiene tal como fue. Una epidemia peor habría hecho a las personas más prudentes, y una más
    leve, menos.
  - >-
    Las muertes son las notificadas, salvo que el estudio use el exceso de muertes o corrija el subregistro. Donde
    hubo muertes sin notificar, también se subestiman las infecciones y la inmunidad. Los casos dependen de las
    pruebas realizadas, los registros hospitalarios omiten muertes ocurridas fuera del hospital, y las encuestas
    serológicas tienen sesgos debidos a sus pruebas y a sus muestras.
  - >-
    Cada región se trata como una sola población, con una fecha de llegada para cada variante. Por defecto, el modelo
    principal omite la saturación hospitalaria, que elevaría las muertes en una epidemia mucho mayor.
  - >-
    Se supone que una campaña más temprana o más rápida habría sido posible. Los escenarios dicen qué habría cambiado,
    y no si se habrían podido conseguir las dosis.
  - >-
    Solo se cuentan las muertes dentro del período. Los años de vida ganados suponen la esperanza de vida media de
    cada edad, lo que los sobrestima en las personas frágiles.

comparisons:
  watson2022:
    label: Watson et al. 2022
    explanation: >-
      la misma pregunta, también sin cambios de comportamiento, con un modelo ajustado en 185 países y territorios. El
      efecto total crece con la proporción de personas aún susceptibles al empezar la vacunación y con la capacidad de
      las vacunas para impedir la infección. Nuestro modelo incluye la menor eficacia de CoronaVac en las edades que
      la recibieron y deja variar la letalidad, la eficacia y la inmunidad, lo que hace su intervalo mucho más amplio.
  santos2022:
    label: Santos et al. 2023
    explanation: >-
      tasas de mortalidad de vacunados y no vacunados, de registros nacionales, hasta las primeras semanas de ómicron.
      Solo puede compararse si el período del estudio llega a esa fecha. Allí, cualquier otra diferencia entre los dos
      grupos cuenta como efecto de la vacuna.
  ferreira2022:
    label: Ferreira et al. 2023
    explanation: >-
      una regresión de las muertes a los 60 años o más sobre las de adultos más jóvenes, publicada como «más de 58
      mil». Supone que la vacunación no afectó a los adultos más jóvenes, mientras que nuestro modelo tiene en cuenta
      sus dosis.
  marra2021:
    label: Marra y Quartin 2021
    explanation: >-
      un reanálisis de la misma encuesta que tiene en cuenta el retraso hasta la muerte y la caída de los anticuerpos.
      Nuestra distribución previa se centra en cerca de la mitad de ese valor, a partir de encuestas con pruebas de
      laboratorio, que detectan más infecciones pasadas que la prueba rápida. Si ese valor es correcto, se habían
      infectado menos personas, y el efecto total es muy superior a nuestra estimación.
  hallal2020:
    label: Hallal et al. 2020
    explanation: >-
      anticuerpos detectados con una prueba rápida en ciudades centinela, comparados con nuestras infecciones hasta
      dos semanas antes. No es una prueba independiente, porque la misma encuesta informa nuestra distribución previa
      de la letalidad por infección. Una cifra mayor en nuestro modelo indica que la prueba no detectó algunas
      infecciones o que nuestra letalidad es demasiado baja.
