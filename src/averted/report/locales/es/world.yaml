columns:
  continent: Continente
  countries: Países
  country: País
  counted_to: Contado hasta
  estimated_by: Estudio
  fitted_deaths: Muertes
  fitted_to: Ajustado a
  full_coverage: Esquema completo
  places: Lugares
  total_on_excess: Efecto total, según el exceso de muertes
  why_none: Motivo

searchable:
  label: Buscar
  count: "{shown} de {all} filas. Seleccione un encabezado para ordenar."

map:
  per_100k: Muertes evitadas por 100.000 habitantes
  estimated: Con estimación
  no_estimate: Sin estimación
  doubtful: Apenas identificada
  world:
    caption: >-
      Muertes evitadas por 100.000 habitantes hasta el {end:date} (efecto total, medianas). Un país que notifica pocas
      de sus muertes se ve claro aquí. Los países más pequeños están solo en las tablas. Las fronteras son las de
      Natural Earth.
    alt: Mapa del mundo, con cada país sombreado según sus muertes evitadas por 100.000 habitantes.
  states:
    caption: >-
      Muertes evitadas por 100.000 habitantes en cada estado de Brasil, hasta el {end:date} (efecto total, medianas).
      Las casillas están más o menos donde están los estados. Sus intervalos son amplios y figuran en la tabla.
    alt: Cuadrícula de los estados de Brasil, cada uno sombreado según sus muertes evitadas por 100.000 habitantes.

world:
  sections:
    continents: Por continente
    left_behind: Quién quedó atrás
    limits: Dónde los datos dicen poco
  continents:
    world: Todos
    africa: África
    asia: Asia
    europe: Europa
    latin_america: América Latina y el Caribe
    northern_america: América Septentrional
    oceania: Oceanía
  bases:
    reported: Muertes notificadas
    excess: Exceso de muertes
    mixed: Muertes notificadas, corregidas en algunos países
  "on":
    reported: las muertes notificadas
    excess: el exceso de muertes
    mixed: las muertes notificadas, corregidas en algunos países
  findings:
    reported: >-
      Según las muertes notificadas, se estima que la vacunación evitó {value} muertes (intervalo del 95%: {interval})
      en {count:int} países y territorios, hasta el {end:date}.
    mixed: >-
      Se estima que la vacunación evitó {value} muertes (intervalo del 95%: {interval}) en {count:int} países y
      territorios, hasta el {end:date}. Algunos se ajustaron al exceso de muertes o a muertes corregidas, y los demás
      a las notificadas.
    direct: El efecto directo, solo por proteger a los vacunados, es de {direct}.
    excess: Según el exceso de muertes, el total es de {total} y el efecto directo, de {direct}.
    left_behind:
      reported: >-
        Si los países que no llegaron a una cobertura del {coverage:pct} la hubieran alcanzado, se habrían evitado
        otras {deaths} muertes.
      excess: >-
        Sobre esa base, se habrían evitado otras {deaths} muertes si los países que no llegaron a una cobertura del
        {coverage:pct} la hubieran alcanzado.
    doubtful: >-
      Del total con muertes notificadas, el {share:whole_pct} procede de lugares donde los datos apenas determinan la
      respuesta, sobre todo {regions}.
    missing: "Lugares sin estimación según las muertes notificadas: {count:int}."
  sums:
    opening: >-
      Cada suma reúne las medianas de sus países. Su intervalo tiene en cuenta los supuestos que comparten: si las
      vacunas protegen más de lo supuesto, o el virus mata más, eso vale en todas partes, y esos errores no se
      cancelan. Los errores en los datos de cada país se tratan como independientes. Ningún intervalo abarca la
      elección del modelo, y ninguno de los basados en muertes notificadas abarca las que quedaron sin notificar.
    excess: >-
      Para el segundo total, {own:int} países se ajustaron de nuevo, al exceso de muertes estimado por la OMS o, en su
      defecto, al de Our World in Data. Otros {others:int} cuentan igual que con las muertes notificadas, porque su
      exceso no es mayor, no se ha publicado o no pudo ajustarse. El exceso incluye las muertes que la pandemia causó
      indirectamente y, en muchos países, procede a su vez de un modelo.
    warned: "Los ajustes con alguna advertencia suponen el {share:pct} de este total. Los mayores: {regions}."
  left_behind:
    opening: >-
      ¿Y si todos los países hubieran completado el esquema del {coverage:pct} de su población para el {end:date}? En
      cada uno que no llegó y tiene estimación ({count:int} en total), la campaña real se acelera, desde su primer
      día, por el factor que alcanza esa cobertura en esa fecha. Las dosis adicionales no se quitan a otro país, y las
      muertes posteriores no se cuentan. Muchos de estos países notifican pocas de sus muertes, por lo que la cifra
      según las muertes notificadas subestima la pérdida.
    none: Ningún país con estimación quedó por debajo del {coverage:pct} con esquema completo al {end:date}.
    all: Todos los que no llegaron
    others: Los demás países que no llegaron ({count:int})
    columns:
      reported: Según las muertes notificadas
      excess: Según el exceso de muertes
    unanswered: >-
      Estos tampoco llegaron, pero no se cuentan, por falta de una estimación o de una campaña que pudiera acelerarse
      tanto: {regions}.
  watson:
    theirs: Watson et al. 2022
    ours: Este estudio
    unlike: Este estudio abarca otras fechas o muchos menos países, así que sus totales no son comparables con aquellos.
    opening: >-
      Ambos estudios ajustan un modelo de transmisión a las muertes de cada país y lo ejecutan de nuevo sin vacunas,
      con las mismas tasas de contacto. Ningún total es una medición, y el nuestro no se calibró con el suyo. Difieren
      por los motivos siguientes, cuyo peso por separado no hemos medido. Sus métodos proceden del repositorio de los
      autores.
    reasons:
      - >-
        La epidemia sin vacunas. Su tamaño depende de la letalidad de la infección, de cuánto dura la inmunidad y de
        quién se encuentra con quién. Su modelo tiene matrices de contacto y sigue a los pacientes en el hospital. Por
        defecto, el nuestro mezcla las edades en proporción a sus contactos, y su letalidad no sube cuando los
        hospitales se llenan.
      - >-
        La amplitud del intervalo. Ellos estiman la transmisión de cada país con los demás parámetros fijos y combinan
        los países al azar, de modo que los errores se cancelan. Nosotros tratamos la eficacia, la letalidad y la
        inmunidad como inciertas y comunes a todos los países. Por eso nuestro intervalo es más amplio, y no porque
        tengamos menos datos.
      - >-
        El exceso de muertes. Ellos usan las estimaciones de The Economist, y nosotros, las de la OMS. Difieren sobre
        todo en los países que no registran todas las muertes.
      - >-
        Los países. Dejamos fuera los que tienen muy pocas muertes para un ajuste, y tomamos los productos, las edades
        y las variantes de los datos de cada país, cuando existen.
  limits:
    opening: >-
      Las muertes muestran el tamaño que tuvo una epidemia, y no el que habría tenido. Donde pocos se habían
      infectado, un pequeño cambio en la eficacia supuesta decide si la epidemia sin vacunas se queda pequeña o
      recorre la población. Allí el efecto total es sobre todo un supuesto, y el efecto directo es la cifra más firme.
    doubtful: >-
      Decimos que una estimación está apenas identificada si el límite superior de su intervalo supera {ratio:int}
      veces el inferior, o si el intervalo llega a cero. Hay {count:int} estimaciones así, que suponen el {share:pct}
      del total según las muertes notificadas. Las mayores: {regions}.
    assumed_ages: >-
      En {count:int} de los países con estimación, las edades de los vacunados son supuestas, y los intervalos no
      incluyen esa incertidumbre. Un país que vacunó tarde a sus mayores tiene un efecto directo menor que el mostrado
      aquí, y uno que los vacunó pronto, un efecto mayor. La página de validación del manual mide este error y describe
      una comprobación en Estados Unidos que el modelo no supera.
    missing: >-
      Un lugar sin estimación no añade nada al total, lo que no significa que las vacunas no salvaran a nadie allí. El
      archivo tables/inputs.csv dice de dónde proceden los datos de cada país y qué se supuso.
  reasons:
    not_in_source: No figura en la fuente de casos y muertes
    no_population: No se conoce su población
    no_data: Sin datos en el período
    no_deaths: No hay muertes notificadas
    too_few_deaths: Muy pocas muertes notificadas para un ajuste
    too_few_weeks: Muy pocas semanas de datos para un ajuste
    doses_unusable: Sus dosis no pudieron usarse
    no_doses: No hay dosis notificadas en el período
    no_first_doses: No hay primeras dosis notificadas
    fitted_without_doses: No hay dosis notificadas antes del fin de sus datos
    step_failed: Falló un paso del análisis
    no_mode: El modelo no pudo ajustarse
    nothing_to_fit: No hay casos ni muertes notificados en el período
    no_fit_with_vaccination: No se ajustó ningún modelo con vacunación
  countries:
    opening: >-
      El orden de los países dice poco, pues sus intervalos se solapan y notifican proporciones muy distintas de sus
      muertes. Busque por nombre, código o continente. El nombre lleva al ajuste del país.
    doubtful: "{region} ◊"
  joint: >-
    Una suma de países es la suma de sus medianas, y su intervalo procede de una cópula gaussiana. En cada país, se hace
    la regresión de las puntuaciones normales de las muertes evitadas sobre las de los parámetros que describen las
    vacunas y el virus. Una misma muestra de esos parámetros sirve entonces para todos los países, y los residuos se
    extraen de forma independiente. Cada país conserva su propia distribución posterior. Se omite cualquier otra
    dependencia entre países, lo que hace el intervalo demasiado estrecho.
  fits:
    opening: >-
      Muertes semanales en cada país, del {start:date} al {end:date}. Cada uno tiene su propia escala, que va de cero al
      número que aparece bajo su nombre. La curva sin vacunas es una mediana y se corta por arriba.
    observed: Observadas
    fitted: Ajustadas, con su intervalo de predicción del 95%
    without: Sin vacunas
    top: "{deaths:int} por semana"
    alt: "Muertes semanales observadas y ajustadas: {region}."
    notes: Notas ({count:int})
  tables:
    totals:
      caption: Muertes evitadas en todos los países con estimación, hasta el {end:date}, con intervalos del 95%.
    continents:
      caption: >-
        Muertes evitadas por continente, según {basis}, con intervalos del 95%. Solo cuentan los países con estimación.
    left_behind:
      caption: >-
        Muertes que también se habrían evitado hasta el {end:date} con un {coverage:pct} de esquemas completos en esa
        fecha (efecto total, con intervalos del 95%).
    left_behind_others:
      caption: Muertes que también se habrían evitado en los demás países que no llegaron.
    watson:
      caption: Muertes evitadas en el mundo, según lo publicado y lo estimado aquí, con intervalos del 95%.
    no_estimate:
      caption: Lugares sin estimación según las muertes notificadas, y por qué.
    countries:
      caption: >-
        Muertes evitadas en cada país hasta el {end:date}, con intervalos del 95%. ◊ marca una estimación que los
        datos apenas identifican: su intervalo abarca más de un factor de {ratio:int}.
