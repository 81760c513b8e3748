page:
  question: ¿Cuántas vidas salvó la vacunación contra la COVID-19, y cuánto costó el retraso?
  contents: Índice
  back: Volver al índice
  simulated: Datos simulados
  simulated_detail: >-
    Las cifras simuladas de este informe no describen ningún lugar real y no deben citarse como resultados.
  figure: Figura {number}
  table: Tabla {number}
  equations: Ecuaciones
  see_diagram: "{model}: su diagrama es la Figura {number}."

words:
  range: "{lower} a {upper}"
  marked: "{text}{mark}"
  prefixed: "{subject}: {text}"
  comma: "{first}, {second}"
  semicolon: "{first}; {second}"
  nothing: ""
  scenarios: "{count:int} escenarios"
  bands: Las bandas son intervalos de credibilidad del 95%.
  intervals: Medianas, con intervalos de credibilidad del 95%.
  no_intervals: Este modelo no da intervalos.
  assumption: Supuesto
  not_applicable: no se aplica
  not_available: no disponible
  not_reported: no notificado
  outside_period: fuera del período
  no_estimate: sin estimación
  absent: ausente
  simulated: simulado
  simulated_region: "{region} (simulado)"
  default_place: Por defecto
  at_bound: En el límite
  fixed: Fijo
  fitted: Ajustado
  passed: Superada
  failed: No superada
  measured: medido
  assumed: supuesto
  deaths_basis:
    reported: muertes notificadas
    excess: exceso de muertes
    adjusted: muertes corregidas por subregistro

flags:
  simulated: "Datos simulados: no son observaciones reales."
  partly_simulated: Algunas de estas regiones tienen datos simulados.
  simulated_report: De un informe con datos simulados. Esta figura no usa esos datos.
  not_converged: "† No fiable: el ajuste no superó las pruebas de convergencia."
  poor_fit: "‡ No fiable: el modelo se ajusta mal a los datos."
  quick: "* Aproximación: procede del método rápido, y no de la distribución posterior completa."
  excess: § Basado en el exceso de muertes, y no en las muertes notificadas.
  adjusted: ¶ Basado en muertes corregidas por subregistro.

warnings:
  not_converged: >-
    Las cifras con esta marca, y sus intervalos, pueden cambiar en otra ejecución. Aumente «warmup» y «draws» del
    modelo, o use NUTS en lugar del método rápido, antes de confiar en ellas.
  poor_fit: >-
    Su R² medio es inferior a 0,8, por lo que las cifras con esta marca describen una epidemia distinta de la
    observada.
  quick: >-
    La distribución posterior se aproxima en torno a su moda, sin muestrearla, por lo que los intervalos también son
    aproximados. Para publicar, ejecute el modelo con «method: nuts».
  excess: Las cifras con esta marca no son directamente comparables con las basadas en muertes notificadas.
  adjusted: >-
    Las cifras con esta marca dependen de la corrección fijada en el estudio y no son directamente comparables con las
    basadas en muertes notificadas.

sections:
  abstract: Resumen
  changes: Qué cambió desde los datos anteriores
  impact: El efecto de la vacunación
  scenarios: Escenarios contrafactuales
  delay: El costo del retraso
  ages: El efecto por edad
  transmission: Transmisión e inmunidad
  explore: Explore otros escenarios
  evidence: Validación y sensibilidad
  checks: Comprobaciones del modelo
  deaths_by_age: Ajuste a las muertes por edad
  forms: Sensibilidad a la estructura del modelo
  sensitivity: Sensibilidad a las distribuciones previas y a los supuestos
  comparisons: Comparación con estimaciones publicadas
  backtest: Pronósticos retrospectivos
  recovery: Validación con epidemias simuladas
  data: Datos
  fits: Ajustes de los modelos
  posterior: El modelo principal
  comparison: Comparación de los modelos
  across: Los escenarios en cada modelo
  parameters: Parámetros de los modelos más simples
  regions_compared: Comparación de las regiones
  regions: Región por región
  methods: Métodos
  methods_design: Diseño del estudio
  methods_data: Fuentes y depuración de los datos
  methods_age_vaccine: El modelo principal
  methods_assumptions: Valores fijos
  methods_inference: Inferencia y diagnósticos
  methods_uncertainty: Incertidumbre
  methods_checks: Comprobaciones del modelo
  methods_point_fits: Los modelos más simples
  methods_backtest: Pronósticos retrospectivos
  methods_recovery: Validación con epidemias simuladas
  limitations: Limitaciones
  gather: Lista de verificación GATHER
  papers: Réplicas de trabajos publicados
  references: Referencias
  provenance: Disponibilidad de los datos y del código

opening:
  subject: "{region}, del {start:date} al {end:date}"
  subject_many: "{count:int} regiones, del {start:date} al {end:date}"
  answer:
    interval: >-
      En total, según la extrapolación del modelo, la vacunación evitó {value} muertes (intervalo de credibilidad del
      95%: {interval}) del {start:date} al {end:date}.
    unclear: >-
      En total, según la extrapolación del modelo, la vacunación evitó {value} muertes del {start:date} al {end:date},
      pero el intervalo de credibilidad del 95% ({interval}) incluye el cero.
    point: >-
      La vacunación evitó unas {value} muertes del {start:date} al {end:date}, según un modelo que no da intervalo
      ({model}).
    negative: >-
      El modelo no encuentra muertes evitadas del {start:date} al {end:date}: su estimación es negativa, de {averted}.
  direct:
    measured: El efecto directo, medido a partir de las muertes por edad, fue de {direct} muertes evitadas.
    assumed: >-
      El efecto directo fue de {direct} muertes evitadas; es un supuesto basado en la eficacia publicada, y no una
      medición.
  forms: >-
    Con otras estructuras del modelo, el total va de {low}{mark} a {high}{mark}, una incertidumbre que su intervalo no
    incluye.
  truth: El total verdadero en esta simulación es {truth:int}.
  reported: En el mismo período se notificaron {deaths:int} muertes.
  scaled: En el período hubo {deaths:int} muertes, tras ajustar las notificaciones al exceso de mortalidad.
  adjusted: En el período hubo {deaths:int} muertes, tras corregir el subregistro.
  life_years: >-
    El total corresponde a {number} años de vida ganados, que las tablas de vida sobrestiman en las personas frágiles.
  admissions_averted: La vacunación también evitó {number} hospitalizaciones.
  delay: Una semana de retraso en la campaña habría añadido {cost} muertes.
  delay_negative: Una semana de retraso en la campaña habría cambiado las muertes en {cost}.
  waves: >-
    Un cambio en la transmisión también desplaza las olas en el tiempo, pues una primera ola mayor deja a más personas
    inmunes a la siguiente. Por eso, el efecto neto puede ser tanto un aumento como una reducción de las muertes.
  none:
    title: No hay estimación de las muertes evitadas.
    not_fitted: No se pudo ajustar ningún modelo a estos datos.
    no_models: El estudio no indica ningún modelo que ajustar.
    no_deaths: Los datos no incluyen muertes.
    few_deaths: "Los datos tienen muy pocas muertes: {deaths:int}, cuando la estimación requiere {needed:int}."
    no_doses: Los datos no incluyen dosis de vacuna utilizables en este período.
    no_model: No se ajustó ningún modelo capaz de usar estas dosis.
    no_courses: >-
      Los datos no incluyen esquemas completos, y solo el modelo con edades y vacunas tiene en cuenta las primeras
      dosis.
  caveat:
    behaviour: >-
      El contrafactual supone que las personas se habrían comportado igual, aunque una epidemia peor probablemente las
      habría llevado a reducir sus contactos.
    reaction: Según la intensidad de esa respuesta, el total estaría entre unas {low}{mark} y {high}{mark} muertes.
    reaction_one: Con esa respuesta, el total sería de alrededor de {low}{mark}.
    point: >-
      Además, esta estimación procede de un modelo simple, sin estructura de edad, que omite el beneficio de vacunar
      primero a las personas mayores.

scenario:
  baseline: Como ocurrió (ajuste)
  no_vaccine: Sin vacunas
  no_doses: sin vacunas
  no_more_doses: sin más dosis
  twice: el doble de dosis diarias
  thrice: el triple de dosis diarias
  doses: dosis diarias multiplicadas por {factor:num}
  earlier: campaña {days:int} días antes
  earlier_one: campaña un día antes
  later: campaña {days:int} días después
  later_one: campaña un día después
  higher: transmisión un {share:pct} mayor
  lower: transmisión un {share:pct} menor
  from_date: "{changes} desde el {date:date}"
  after: "{changes} desde el día {days:int} de la inmunización"

impact:
  nothing: Ningún modelo ajustado pudo simular los escenarios, por lo que no hay nada que comparar con lo ocurrido.
  effects: >-
    El efecto directo cuenta las muertes evitadas entre los vacunados por su propia protección, manteniendo la
    exposición de todos al virus tal como fue. El efecto total añade el efecto indirecto, es decir, las muertes
    evitadas porque los vacunados contagiaron a menos personas. El total es una extrapolación del modelo, pues nadie
    observó la epidemia sin vacunación.
  direct_measured: >-
    Aquí el efecto directo se mide. Los grupos de edad se vacunaron en momentos distintos, y el descenso de la
    proporción de muertes de cada grupo tras su vacunación muestra cuánto quedó protegido. Esto supone que otras
    causas, como una nueva variante o cambios de comportamiento, no alteraron la edad de los fallecidos más de lo que
    admite el modelo.
  direct_assumed: >-
    Aquí el efecto directo se supone, y no se mide. El ajuste no contó con muertes por edad que abarcaran la campaña
    de vacunación, por lo que el efecto se deriva de las dosis aplicadas y de la eficacia publicada de las vacunas.
  life_years: >-
    Los años de vida proceden de las tablas de vida nacionales, sin tasa de descuento. Quienes mueren de COVID-19
    suelen ser más frágiles que otras personas de su edad, por lo que las tablas sobrestiman los años que habrían
    vivido.
  scenarios: >-
    Cada escenario vuelve a simular la epidemia ajustada en otras condiciones. El signo más indica más que en la
    epidemia ocurrida, y el signo menos, menos. Solo se cuenta lo que sucede dentro del período del estudio, de modo
    que una muerte que solo se pospone más allá de su final cuenta como evitada.
  waves: >-
    Un cambio en la transmisión no solo agranda o reduce la epidemia. Una transmisión mayor adelanta las infecciones,
    y la inmunidad que dejan reduce o retrasa las olas siguientes. Una transmisión menor deja a más personas
    susceptibles a esas olas, que pueden llegar con una variante más letal o después de la vacunación. Cuando estos
    efectos casi se anulan, el cambio neto es pequeño frente a los cambios a lo largo del período, su intervalo puede
    incluir el cero y su signo puede ser inesperado. Eso no hace que la transmisión sea inofensiva.
  delay: >-
    Adelantar toda la campaña {earlier:int} semanas cambia las muertes en {first}, y retrasarla {later:int} semanas
    las cambia en {last}.
  ages_measured: >-
    El modelo se ajusta a la distribución por edad de las muertes, por lo que el reparto por edad de las muertes
    evitadas se basa en parte en los datos. El de las infecciones se basa en los contactos supuestos entre los grupos
    de edad.
  ages_assumed: >-
    El reparto por edad se deriva de la estructura de edad de la población, de la letalidad por infección en cada edad
    y de quién recibió las dosis. No había muertes por edad del período de la campaña para ponerlo a prueba.
  transmission: >-
    La epidemia crece mientras el número reproductivo efectivo es mayor que 1. El número sin inmunidad muestra cuál
    habría sido la transmisión si nadie hubiera estado protegido por una infección o una vacuna.

evidence:
  deaths_by_age: >-
    Las personas mayores se vacunaron primero y concentran la mayoría de las muertes, por lo que la estimación depende
    de que el modelo sitúe las muertes en las edades correctas. Solo se ajusta la proporción de muertes de cada grupo
    de edad; su número total procede de la serie de muertes de todas las edades.
  forms: >-
    El intervalo de credibilidad vale para una estructura del modelo. Reajustamos el modelo con otras estructuras
    razonables, cambiando una elección cada vez. La estimación central del efecto total varía entonces entre
    {low}{mark} y {high}{mark} muertes evitadas. Esa incertidumbre se añade a la del intervalo, y la estimación
    principal no es una cota superior ni inferior.
  forms_direct: Con las mismas estructuras, el efecto directo varía entre {low}{mark} y {high}{mark}.
  sensitivity: >-
    Cambiamos un supuesto cada vez y comparamos el efecto total con un valor de referencia. La referencia es la moda
    de la distribución posterior, por lo que difiere un poco de la mediana citada en otras secciones. El mayor cambio
    se da con «{assumption}»: {change:signed_pct}, hasta {averted} muertes evitadas.
  refitted: >-
    El modelo se reajusta en cada fila, de modo que todas siguen reproduciendo las muertes observadas. Por eso, una
    letalidad por infección mayor implica menos infecciones hasta entonces, y más personas aún susceptibles en una
    epidemia sin vacunas. El factor de la eficacia vacunal ($\mathrm{VE}$) multiplica $-\ln(1 - \mathrm{VE})$.
  assumed_allocation: >-
    Las dos filas sobre las dosis suponen quién las recibió, y dejan de lado los datos sobre la edad de los vacunados.
    Si el ajuste principal tiene esos datos, muestran el error de prescindir de ellos, y no son una incertidumbre
    adicional de la estimación.
  no_sensitivity: No hay análisis de sensibilidad, que requiere un ajuste del modelo con edades y vacunas.
  comparisons: >-
    Nuestras cifras corresponden a la fecha final y al tipo de efecto de cada estudio. El efecto total incluye las
    infecciones que los vacunados no transmitieron; el efecto directo no las incluye, y es menor.
  backtest: >-
    Cada modelo se reajustó en fechas pasadas, solo con los datos disponibles hasta entonces, para pronosticar las
    muertes semanales. Una puntuación relativa inferior a 1 mejora un pronóstico de referencia que repite la última
    semana. El modelo de la figura ({model}) obtiene {near_score:.2f} en la semana {near:int} y {far_score:.2f} en la
    semana {far:int}, y sus intervalos de predicción del 95% cubrieron el {near_coverage:whole_pct} y el
    {far_coverage:whole_pct} de las observaciones. Su puntuación media en todos los horizontes es {score:.2f},
    {verdict}.
  skill:
    better: mejor que la de esa referencia
    level: sin una mejora clara sobre esa referencia
    worse: peor que la de esa referencia
  backtest_scope: >-
    Estos pronósticos evalúan si el modelo sigue el curso de la epidemia. No evalúan el efecto de la vacunación,
    porque un modelo sin vacunas puede pronosticar las semanas siguientes casi igual de bien.
  no_backtest: "El estudio no pidió pronósticos retrospectivos. La opción «backtest: true» los añade."
  no_forecasts: >-
    No se pudo evaluar ningún pronóstico, porque la serie de muertes es demasiado corta o ningún modelo pudo
    pronosticarla.
  recovery: >-
    El método se probó en {epidemics:int} epidemias simuladas en las que se conoce el número de muertes evitadas. Sus
    intervalos del 95% cubrieron el valor verdadero en el {coverage:whole_pct} de ellas, y su sesgo mediano fue de
    {median_bias:signed_pct}.
  no_recovery: >-
    El método puede probarse en epidemias simuladas en las que se conoce el número de muertes evitadas. Esa prueba es
    lenta y no se ha ejecutado para este estudio. Para ejecutarla, use «averted run ESTUDIO recovery» con el nombre o
    el archivo del estudio; el siguiente informe mostrará aquí sus resultados.

sensitivity:
  reference: Referencia
  efficacy:
    low: Eficacia vacunal menor
    high: Eficacia vacunal mayor
    value: "{assumption} (×{value:num})"
  fatality:
    low: Letalidad por infección menor
    high: Letalidad por infección mayor
    value: "{assumption} (×{value:num})"
  immunity:
    low: Inmunidad tras la infección más corta
    high: Inmunidad tras la infección más larga
    value: "{assumption} ({value:int} días)"
  severity:
    low: Variantes más leves
    high: Variantes más graves
  allocation:
    oldest_first: Suponiendo dosis primero a los mayores
    uniform: Suponiendo dosis iguales en todas las edades
  reaction:
    low: Respuesta conductual débil
    high: Respuesta conductual fuerte
    value: "{assumption} ({value:pct} por duplicación)"
  immunity_days:
    label: La inmunidad tras la infección dura {value:int} días
  vaccinated_infectiousness:
    label: Los vacunados tienen el {value:pct} de la infecciosidad
  overload:
    label: La saturación hospitalaria eleva la IFR hasta un {value:pct}
  susceptibility_variation:
    label: Las personas difieren en susceptibilidad
  vaccine_waning:
    label: La protección vacunal no disminuye
  unchanged_severity:
    label: La variante {variant} no es más grave
  mixing:
    contact_matrix: Las edades se mezclan según una matriz de contactos
    proportionate: Las edades se mezclan proporcionalmente

effects:
  total_effect: Muertes evitadas, efecto total
  direct_effect: Muertes evitadas, efecto directo
  direct_effect_60_plus: Muertes evitadas, efecto directo, 60 años o más
  share_infected: Proporción alguna vez infectada
  ifr: Letalidad por infección

variant_origins:
  study: Configuración del estudio
  sequences: Secuencias, adelantadas una semana hasta la infección
  fallback: Supuesta para este lugar
  default: Supuesta por defecto

key_numbers:
  deaths_averted: Muertes evitadas, efecto total (extrapolado por el modelo)
  per_100k: Muertes evitadas por 100.000 habitantes, efecto total
  direct_measured: Muertes evitadas, efecto directo (medido a partir de las muertes por edad)
  direct_assumed: Muertes evitadas, efecto directo (supuesto a partir de la eficacia publicada)
  life_years: Años de vida ganados, efecto total
  admissions_averted: Hospitalizaciones evitadas, efecto total
  infections_averted: Infecciones evitadas
  doses_per_death: Dosis aplicadas por muerte evitada (una dosis única cuenta como dos)
  weekly_delay_cost: Muertes añadidas por una semana de retraso
  share_infected: Proporción de personas alguna vez infectadas, al final del período

data:
  repairs: >-
    La depuración modificó las notificaciones como sigue. Cada cambio, con sus valores anterior y posterior, está en
    tables/repairs.csv.
  no_repairs: La depuración no modificó nada en las notificaciones.

fits:
  opening: Todos los modelos se ajustan a los mismos datos depurados.
  nothing: No se ajustó ningún modelo.
  predictive: >-
    Las medianas diarias ajustadas suman {fitted} muertes, frente a {observed_deaths:int} en los datos, y el
    {weekly_coverage_95:whole_pct} de los recuentos semanales queda dentro del intervalo predictivo posterior del 95%.
    Cuando la distribución posterior de un parámetro se parece a la previa, los datos dicen poco sobre él, y la
    estimación se apoya en esa distribución previa.
  comparison: >-
    El R² vale 1 en un ajuste perfecto, y menos de 0 en uno peor que una línea horizontal. Un modelo con más
    parámetros puede ajustarse mejor sin ser más correcto, por lo que estas medidas deben leerse junto con el número
    de parámetros. El modelo principal se eligió de antemano por su estructura de edad, y no por estas medidas.
  across: >-
    Los modelos más simples son menos flexibles y pueden dar respuestas muy distintas a la misma pregunta. Un
    escenario que cambia algo que el modelo no tiene, como la vacunación, no se le aplica.
  parameters: >-
    Cuando un parámetro termina en el límite de su rango de búsqueda, es probable que el mejor ajuste esté fuera de
    ese rango. Su valor no debe interpretarse.
  show_parameters: La tabla de parámetros
  at_bound: >-
    Algunos parámetros terminaron en el límite de su rango de búsqueda y no deben interpretarse: {models}. Están
    marcados en tables/parameters.csv.
  count: "{count:int} en {model}"

regions:
  none: No hay estimación de las muertes evitadas para ninguna región. La comparación siguiente explica por qué.
  range: >-
    El efecto total, en muertes evitadas por 100.000 habitantes, va de {lowest_rate} en {lowest} a {highest_rate} en
    {highest}.
  one: "Solo hay estimación para {highest}: {highest_rate} muertes evitadas por 100.000 habitantes."
  short: Los datos, y con ellos la estimación, terminan antes en {regions}.
  until: "{region} ({end:date})"
  missing: No se pudo obtener una estimación para {regions}.
  reaction: El contrafactual sin vacunas supone que el comportamiento no habría cambiado en respuesta a él. {effect}
  affected: "Regiones afectadas: {regions}."
  caveat: >-
    Las regiones también difieren en su estructura de edad, en las infecciones previas y en la exhaustividad con que
    notifican las muertes, por lo que esto no es una clasificación de sus campañas.
  sum: "{country}: suma de sus estados ({parts:int} de {expected:int})"
  whole: "{country}: ajuste del país entero"
  ratio: Razón entre la suma y el país entero
  comparison: Los datos de cada región se depuran y se ajustan por separado, sin desplazamientos entre regiones.
  more: Notas, comprobaciones, ajustes y correcciones
  direct:
    all_measured: En todas las regiones, el efecto directo se mide a partir de las muertes por edad.
    all_assumed: En todas las regiones, el efecto directo se supone a partir de la eficacia publicada, y no se mide.
    measured: >-
      El efecto directo se mide a partir de las muertes por edad en {regions}. En las demás regiones se supone a
      partir de la eficacia publicada.
    assumed: >-
      El efecto directo se supone a partir de la eficacia publicada en {regions}. En las demás regiones se mide a
      partir de las muertes por edad.

changes:
  days: "días nuevos de datos: {days:int}. {move}"
  headline: La estimación de las muertes evitadas pasó de {before:num} a {after}.
  first_headline: La estimación de las muertes evitadas es de {after}; no hay otra anterior con la que compararla.
  no_headline: No hay estimación de las muertes evitadas que comparar.

explorer:
  opening: >-
    Cambie el inicio de la campaña, las dosis diarias y la transmisión. Cada combinación se calculó de antemano a
    partir de la distribución posterior; las curvas son medianas.
  needs_script: El explorador necesita JavaScript. Los escenarios del estudio están en las tablas de este informe.
  absent: >-
    El explorador requiere un ajuste del modelo con edades y vacunas a una región con dosis aplicadas, y este estudio
    no tiene ninguno.
  shift: Inicio de la campaña
  doses: Dosis diarias
  transmission: Transmisión
  result: "Cambio en las muertes:"
  interval: "(intervalo del 95%: {interval})"
  chosen: Su escenario
  alt: Muertes semanales en la epidemia ajustada y en el escenario elegido.
  unchanged: Como ocurrió
  earlier: "{days:int} días antes"
  later: "{days:int} días después"
  factor: × {factor:num}
  no_doses: Ninguna
  higher: Un {share:pct} mayor
  lower: Un {share:pct} menor

design:
  study: >-
    El estudio «{name}» abarca del {start:date} al {end:date}. Estima las muertes por COVID-19 evitadas por la
    vacunación en toda la población de cada región, en todas las edades y para ambos sexos en conjunto. Cada modelo se
    ajusta a la epidemia observada y luego se vuelve a simular en un escenario contrafactual. Las muertes evitadas son
    las del escenario sin vacunas menos las de la epidemia ajustada.
  rounding: >-
    Una estimación con intervalo es la mediana posterior, con los percentiles 2,5 y 97,5, redondeados a la segunda
    cifra significativa de la amplitud del intervalo. Las demás estimaciones tienen dos o tres cifras significativas;
    las réplicas dan sus valores completos, para cotejarlos con los artículos. Las medianas no siempre se suman, y un
    guion indica un valor que no existe.
  scenarios: >-
    Las dosis se detienen cuando no queda nadie elegible, y los esquemas completos nunca superan a las primeras dosis.
    La inmunización empieza el día en que la primera persona completó su esquema.
  throughout: Todo el período
  from_date: Desde el {date:date}
  after: Desde el día {days:int} de la inmunización
  assumptions: >-
    Estos valores son fijos. Algunos se multiplican por parámetros estimados, cuyas distribuciones previa y posterior
    están en tables/parameters.csv. Las fechas de las variantes de cada región están en tables/variants.csv.
  floor: >-
    Las epidemias reales se frenan antes de alcanzar a todos. Por eso penalizamos cada vez más un ajuste a medida que
    la proporción de personas sin inmunidad por infección baja del {floor:pct} («susceptible_floor»). Ese umbral es un
    supuesto nuestro.
  steps: "Cambio de un día al siguiente, en cada grupo de edad y estado de vacunación:"
  rates: "Tasas de cambio, por día:"
  nightly: "Transferencias que ocurren una vez, al final de cada día:"
  within: "Transferencias diarias de un estado de vacunación al siguiente, dentro de un compartimento:"
  further: "Donde:"

replication:
  opening: >-
    Reimplementamos cada trabajo a partir de su propia descripción y comparamos cada afirmación verificable con
    nuestro resultado.
  missing: Omitido por falta de datos.
  claims: Afirmaciones y veredictos
  corrections: Qué corregimos o supusimos

sources:
  show_bibtex: BibTeX
  bibtex: Las mismas entradas están en publication/{language}/references.bib.
  provenance: >-
    Todas las estimaciones están en tables/, en archivos CSV, y los datos depurados, en data/. El comando «averted run
    ESTUDIO archive» empaqueta el estudio, sus datos de entrada, el código fuente (licencia MIT) y los resultados para
    su depósito. Todos los números aleatorios proceden de la semilla {seed}, y provenance.json contiene la
    configuración completa y las sumas de verificación. El nombre que sigue a cada leyenda es el de sus archivos: en
    figures/{language}/ para una figura, y en publication/{language}/ para una tabla. Esta última carpeta contiene
    también el suplemento de métodos, supplement.tex.
  show_inputs: Los {count:int} archivos de entrada
  packages: "Programas: {packages}."

variant_names:
  original: Original
  alpha: Alfa
  beta: Beta
  gamma: Gamma
  delta: Delta
  omicron: Ómicron

platforms:
  mrna: ARN mensajero
  adenovirus: Adenovirus
  inactivated: Virus inactivado
  subunit: Subunidad proteica
  single_dose: Dosis única (Janssen)

source_names:
  Marra and Quartin 2021: Marra y Quartin 2021

licences:
  See https://info.dengue.mat.br: Véase info.dengue.mat.br
