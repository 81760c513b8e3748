series:
  population: Población
  cases: Casos
  deaths: Muertes
  deaths_scaled: Muertes, ajustadas al exceso de mortalidad
  deaths_adjusted: Muertes, corregidas por subregistro
  admissions: Hospitalizaciones
  first_doses: Primeras dosis
  full_doses: Esquemas completos
  boosters: Refuerzos
  recovered: Recuperados
  prevalence: Personas enfermas

quantities:
  deaths: muertes por día
  cases: casos por día
  prevalence: personas enfermas
  deaths_total: muertes
  infections_total: infecciones

axes:
  deaths: Muertes por día
  cases: Casos por día
  admissions: Hospitalizaciones por día
  prevalence: Personas enfermas
  weekly_deaths: Muertes por semana
  monthly_deaths: Muertes por mes
  deaths_averted: Muertes evitadas
  deaths_change: Cambio en las muertes
  infections_change: Cambio en las infecciones
  weeks_later: Retraso de la campaña (semanas; negativo es antes)
  age: Edad (años)
  reproduction: Número reproductivo
  share_infected: Proporción de la población
  coverage: Proporción de la población
  relative_change: Cambio en el efecto total
  per_100k: Muertes evitadas por 100.000 habitantes
  estimate_over_truth: Estimación ÷ valor verdadero
  epidemic: Epidemia simulada, por muertes evitadas verdaderas

labels:
  reported: Notificado
  reported_weekly: Notificado (media semanal)
  daily: Diario
  weekly_mean: Media de siete días
  scaled: Ajustado al exceso de muertes
  scaled_weekly: Ajustado al exceso de muertes (media semanal)
  adjusted: Corregido por subregistro
  adjusted_weekly: Corregido por subregistro (media semanal)
  observed: Observado
  aged: "{age} años"
  fit: Ajuste
  predictive: Ajuste, con intervalo predictivo
  forecast: Pronósticos
  effective: Efectivo
  without_immunity: Sin inmunidad
  ever_infected: Alguna vez infectados
  vaccination: Vacunación
  with_and_without: La epidemia con y sin vacunación
  whole_period: Muertes evitadas en todo el período
  direct_measured: Efecto directo (medido)
  direct_assumed: Efecto directo (supuesto)
  total_extrapolated: Efecto total (extrapolado)
  other_forms: Total, con otras estructuras
  main_model: Modelo principal
  total_effect: Efecto total
  direct_effect: Efecto directo
  truth: Valor verdadero
  covered: Cubre el valor verdadero
  missed: No lo cubre
  unsound: Sin convergencia†

figures:
  headline:
    caption: "{region}: {quantity} en los datos, en el ajuste y si no hubiera habido vacunas. {bands} {totals}"
    totals: El panel B muestra las muertes evitadas, como medianas con intervalos de credibilidad del 95%.
    forms: >-
      El panel B muestra las muertes evitadas, como medianas con intervalos de credibilidad del 95%; cada cruz es el
      total con otra estructura del modelo.
    alt: >-
      {region}: gráfico de {quantity} del {start:date} al {end:date}, con puntos para los datos, una línea continua
      para el ajuste y una discontinua para la epidemia sin vacunas.
  fit:
    caption: "{region}: {quantity} en los datos y en el ajuste ({model}). {bands}"
    alt: >-
      {region}: gráfico de {quantity} del {start:date} al {end:date}, con puntos para los datos y una línea para el
      ajuste.
  observed:
    caption: "{region}: {quantity} en los datos."
    alt: "{region}: gráfico de {quantity} del {start:date} al {end:date}."
  scenario_deaths:
    caption: >-
      {region}: cambio acumulado en las muertes en cada escenario, respecto de la epidemia ajustada. Las líneas son
      medianas y las bandas, intervalos de credibilidad del 95%. Cada panel tiene su propia escala.
    alt: "{region}: un panel por escenario, que muestra cómo se acumula con el tiempo su diferencia en muertes."
  scenario_infections:
    caption: >-
      {region}: cambio acumulado en las infecciones en cada escenario, respecto de la epidemia ajustada. Las líneas
      son medianas y las bandas, intervalos de credibilidad del 95%. Cada panel tiene su propia escala.
    alt: "{region}: un panel por escenario, que muestra cómo se acumula con el tiempo su diferencia en infecciones."
  scenario_curves:
    caption: >-
      {region}: muertes por día en cada escenario (líneas discontinuas) y en la epidemia ajustada ({model}). Cada
      panel tiene su propia escala.
    alt: "{region}: un panel por escenario, con sus muertes diarias junto a las del ajuste."
  delay:
    caption: >-
      {region}: cambio en las muertes del {start:date} al {end:date} si toda la campaña se hubiera adelantado o
      retrasado. {bands}
    alt: >-
      {region}: curva del cambio en las muertes según las semanas de retraso, que pasa por cero cuando no hay retraso.
  ages:
    caption: >-
      {region}: cambio en las muertes y las infecciones por edad en el escenario «{scenario}». Las barras son medianas
      y las líneas, intervalos de credibilidad del 95%.
    alt: "{region}: barras del cambio en las muertes y en las infecciones para cada grupo de edad."
  transmission:
    caption: >-
      {region}: (A) el número reproductivo, con una línea en 1, y (B) la proporción de personas alguna vez infectadas.
      Las líneas son medianas y las bandas, intervalos de credibilidad del 95%.
    alt: >-
      {region}: dos gráficos a lo largo del tiempo, del número reproductivo con y sin inmunidad y de la proporción
      alguna vez infectada.
  deaths_by_age:
    caption: >-
      {region}: muertes observadas y ajustadas en cada grupo de edad, por mes de fallecimiento. Las bandas son
      intervalos del 95%. Los meses sin datos para un grupo no tienen punto, y cada panel tiene su propia escala.
    alt: >-
      {region}: un panel por grupo de edad, con las muertes mensuales observadas como puntos sobre la línea ajustada.
  forms:
    caption: >-
      {region}: muertes evitadas con otras estructuras del modelo, cada una reajustada. El modelo principal figura con
      su mediana y su intervalo de credibilidad del 95%, y los demás, con su valor en la moda posterior.
    alt: >-
      {region}: una fila por estructura del modelo, con puntos para los efectos total y directo, debajo de los
      intervalos del modelo principal.
  sensitivity:
    caption: "{region}: cambio en el efecto total al modificar un supuesto, respecto de la referencia."
    alt: "{region}: una barra por supuesto modificado, con el porcentaje en que cambia la estimación."
  forecasts:
    caption: >-
      {region}: pronósticos de las muertes semanales desde fechas pasadas ({model}), sin los que se superpondrían. Las
      líneas son medianas y las bandas, intervalos de predicción del 95%.
    alt: >-
      {region}: muertes semanales como puntos, con una línea corta de pronóstico y su banda desde cada fecha pasada.
  recovery:
    caption: >-
      Muertes evitadas estimadas, divididas por las verdaderas, en cada epidemia simulada. Los puntos son medianas y
      las líneas, intervalos de credibilidad del 95%.
    alt: >-
      Un punto con su intervalo para cada epidemia simulada, alrededor de una línea en 1 que marca el valor verdadero.
  data:
    caption: "{region}: los datos depurados. Los días sin una notificación utilizable quedan en blanco."
    alt: "{region}: un gráfico por cada serie de los datos, del {start:date} al {end:date}."
  predictive:
    caption: >-
      {region}: el ajuste frente a los datos ({model}). La banda de las muertes semanales es el intervalo predictivo
      del 95%, que incluye el ruido de la notificación; cualquier otra es el intervalo de credibilidad del 95% del
      recuento esperado.
    alt: "{region}: recuentos observados como puntos sobre las curvas ajustadas y sus bandas."
  fits_deaths:
    caption: "{region}: ajuste de cada modelo a las muertes."
    alt: "{region}: un panel por modelo, con sus muertes ajustadas sobre las observadas."
  fits_cases:
    caption: "{region}: ajuste de cada modelo a los casos."
    alt: "{region}: un panel por modelo, con sus casos ajustados sobre los observados."
  fits_prevalence:
    caption: "{region}: ajuste de cada modelo al número de personas enfermas."
    alt: "{region}: un panel por modelo, con su número ajustado de personas enfermas sobre el observado."
  regions:
    caption: >-
      Muertes evitadas por 100.000 habitantes (efecto total) del {start:date} al {end:date}. Los puntos son
      estimaciones y las líneas, intervalos de credibilidad del 95%, cuando el modelo los da.
    alt: Un punto con su intervalo por región, de la que evitó más muertes por 100.000 habitantes a la que evitó menos.
  diagram:
    caption: "{model}: compartimentos y flujos. Cada flecha indica su tasa, en personas por día."
    alt: "{model}: recuadros para los compartimentos {compartments}, unidos por flechas que representan los flujos."
  diagram_nightly:
    caption: >-
      {model}: compartimentos y flujos. Cada flecha indica su tasa, en personas por día; una flecha discontinua es una
      transferencia al final del día.
    alt: >-
      {model}: recuadros para los compartimentos {compartments}, unidos por flechas continuas y discontinuas que
      representan los flujos.

tables:
  scenarios:
    caption: "{region}: cambio en las {outcome} por escenario. {intervals}"
  key_numbers:
    caption: "{region}: el efecto de la vacunación del {start:date} al {end:date} ({model}). {intervals}"
  outcomes:
    caption: >-
      {region}: resultados de cada escenario del {start:date} al {end:date}, y su cambio respecto de la epidemia
      ajustada ({model}). {intervals}
  ages_younger:
    caption: >-
      {region}: cambio en las muertes de los grupos de menor edad, en cada escenario. Medianas, con
      intervalos de credibilidad del 95%.
  ages_older:
    caption: >-
      {region}: cambio en las muertes de los grupos de mayor edad, en cada escenario. Medianas, con
      intervalos de credibilidad del 95%.
  checks:
    caption: "{region}: comprobaciones del modelo principal."
  forms:
    caption: "{region}: muertes evitadas con otras estructuras del modelo, en la moda posterior de cada una."
  sensitivity:
    caption: "{region}: muertes evitadas al modificar un supuesto."
  comparisons:
    caption: "{region}: estimaciones publicadas junto a las nuestras, cada una con su intervalo del 95% si lo tiene."
  backtest:
    caption: >-
      {region}: pronósticos de las muertes semanales. La puntuación es la puntuación ponderada de intervalos (WIS)
      relativa a un pronóstico que repite la última semana; cuanto menor, mejor. La cobertura es la proporción de
      observaciones dentro de cada intervalo.
  recovery:
    caption: >-
      Estimaciones frente a los valores verdaderos en epidemias simuladas, por grupo de epidemias y cantidad. Un grupo
      supera la prueba si al menos el 85% de sus intervalos cubre el valor verdadero.
  data:
    caption: "{region}: totales de los datos depurados, del {start:date} al {end:date}."
  repairs:
    caption: "{region}: correcciones hechas a los datos."
  models:
    caption: >-
      {region}: los modelos según las mismas medidas. El R² medio abarca las series diarias y acumuladas a las que se
      ajusta cada modelo, y el error semanal es el error absoluto medio en las muertes.
  posterior:
    caption: >-
      {region}: distribuciones previas y posteriores ({model}). Medianas, con intervalos del 95%. La fuente fija el
      centro de una distribución previa; su amplitud es criterio nuestro.
  across:
    caption: >-
      {region}: cambio en las {outcome} por escenario y modelo, con intervalos de credibilidad del 95% cuando el
      modelo los da.
  parameters:
    caption: "{region}: parámetros de los modelos más simples, con sus rangos de búsqueda."
  changes:
    caption: "{region}: notificaciones revisadas desde los datos anteriores."
  regions:
    caption: >-
      Las regiones del {start:date} al {end:date}, con intervalos de credibilidad del 95% cuando el modelo los da.
  totals:
    caption: >-
      Muertes evitadas (efecto total) sumadas en los estados de un país, frente al ajuste del país entero, con
      intervalos del 95%. Los límites de los estados se suman igual que sus medianas, porque los estados comparten las
      distribuciones previas y sus errores no se compensan.
  definitions:
    caption: Los escenarios. Los factores multiplican las dosis de cada día y la tasa de transmisión.
  fatality:
    caption: >-
      Letalidad por infección (IFR) supuesta para el virus original. Su logaritmo se interpola linealmente entre estas
      edades y se extrapola fuera de ellas.
  efficacy:
    caption: Eficacia vacunal supuesta frente al virus original, antes de cualquier pérdida de protección.
  variants:
    caption: >-
      Características supuestas de las variantes. Los exponentes se aplican a uno menos la eficacia, tras una primera
      dosis / un esquema completo, de modo que un exponente menor que 1 debilita la protección.
  variant_dates:
    caption: Fechas supuestas en que cada variante superó la mitad de las infecciones.
  diagnostics:
    caption: >-
      Diagnósticos del muestreador. El R-hat está normalizado por rangos, y ESS es el tamaño efectivo de muestra; cada
      uno es el peor de todos los parámetros.
  gather:
    caption: Los ítems de GATHER, dónde los cumple este informe y qué debe añadir el autor.
  verdicts:
    caption: Afirmaciones comprobadas en cada trabajo, por veredicto.
  claims:
    caption: "{paper}. Sus afirmaciones tal como se publicaron, nuestros resultados y los veredictos."
  inputs:
    caption: Los archivos de entrada, con los primeros {digits:int} dígitos de sus sumas de verificación.

columns:
  region: Región
  scenario: Escenario
  model: Modelo
  quantity: Cantidad
  estimate: Estimación
  truth: Valor verdadero
  population: Población
  deaths: Muertes en los datos
  deaths_total: Muertes
  deaths_change: Cambio en las muertes
  deaths_direct_change: Cambio en las muertes, efecto directo
  infections_change: Cambio en las infecciones
  deaths_averted: Muertes evitadas
  total_effect: Muertes evitadas, efecto total
  direct: Muertes evitadas, efecto directo
  per_100k: Total por 100.000
  weekly_delay_cost: Muertes por semana de retraso
  assumption: Supuesto
  relative_change: Cambio
  study: Estudio
  up_to: Hasta
  published: Publicado
  ours: Este estudio
  horizon_weeks: Horizonte (semanas)
  forecasts: Pronósticos
  relative_wis: Puntuación relativa
  coverage_50: Cobertura, 50%
  coverage_95: Cobertura, 95%
  epidemics: Número
  coverage: Cobertura de los intervalos del 95%
  median_bias: Sesgo mediano
  median_absolute_error: Error absoluto mediano
  converged: Ajustes que convergieron
  series: Serie
  total: Total
  repair: Corrección
  days: Días modificados
  first: Primero
  last: Último
  parameters: Parámetros
  mean_r2: R² medio
  r2_daily_cases: R², casos diarios
  r2_daily_deaths: R², muertes diarias
  weekly_death_error: Error semanal
  fitted_deaths: Muertes ajustadas
  reproduction_number: Número reproductivo inicial
  parameter: Parámetro
  prior: Previa
  posterior: Posterior
  source: Fuente
  bound_lower: Límite inferior
  bound_upper: Límite superior
  state: Estado
  revised_days: Días revisados
  total_before: Total anterior
  total_after: Total actual
  name: Nombre en los archivos
  dose_factor: Factor de dosis
  shift_days: Retraso (días)
  transmission_factor: Factor de transmisión
  applies: Se aplica
  place: Lugar
  age: Edad (años)
  fatality: IFR
  platform: Plataforma
  infection_first: Infección, primera dosis
  infection_full: Infección, esquema completo
  death_first: Muerte, primera dosis
  death_full: Muerte, esquema completo
  variant: Variante
  generation_days: Tiempo de generación (días)
  power_infection: Exponente, infección
  power_death: Exponente, muerte
  date: Fecha
  rhat_max: R-hat
  ess_min: ESS central
  ess_tail_min: ESS en las colas
  divergences: Divergencias
  draws: Muestras
  attempts: Intentos
  weekly_coverage_95: Semanas en la banda del 95%
  checks: Comprobación
  paper: Trabajo
  claim: Afirmación
  verdict: Veredicto
  remark: Observación
  file: Archivo
  retrieved: Obtenido
  sha256: SHA-256
  licence: Licencia
  check: Comprobación
  observed: Observado
  predicted: Predicho
  value: Valor
  limit: Límite
  result: Resultado
  item: Ítem
  asks: Qué pide
  where: Dónde se informa
  to_add: Qué debe añadir el autor
  group: Epidemias y cantidad
