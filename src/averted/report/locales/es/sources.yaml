notes:
  contacts_borrowed: "No hay matriz de contactos para este país, así que se usa la media de las de sus vecinos ({place})."
  contacts_missing: "No hay matriz de contactos, porque no se pudo obtener «prem» o no incluye este lugar. Las formas del modelo que mezclan las edades con una matriz no pueden usarla aquí."
  courses_start_assumed: "El primer informe de esquemas completos, del {date:date}, ya cubre buena parte de la población. Se reparten por igual entre los días desde el {start:date}."
  coverage_by_age_ends_early: "La cobertura por edad solo se conoce hasta el {date:date}."
  coverage_by_age_missing: "No se pudo obtener la cobertura por edad de Our World in Data. Si incluye este país, sustituiría el orden supuesto en que se vacunó cada edad."
  doses_start_assumed: "El primer informe de dosis, del {date:date}, ya cubre buena parte de la población. Se supone que la campaña empezó después del {start:date}, más o menos al ritmo del mes siguiente al informe."
  excess_below_reported: "Se usan las muertes notificadas, aunque se pidió el exceso de mortalidad. Hasta el {date:date}, el exceso de {excess:int} de la OMS no supera las {reported:int} muertes notificadas, así que no muestra ninguna sin contar."
  excess_later: "Las estimaciones de la OMS terminan el {date:date}. Las muertes notificadas después se multiplican por {factor:num}, para igualar el exceso de mortalidad de Our World in Data desde entonces, sin quedar por debajo de las notificadas."
  excess_later_assumed: "Las estimaciones de la OMS terminan el {date:date}, y no hay otras después. Las muertes notificadas más tarde se multiplican por {factor:num}, la razón entre el exceso y las notificadas hasta entonces."
  excess_later_unknown: "Las estimaciones de la OMS terminan el {date:date}. Se notificaron muy pocas muertes para prolongarlas, así que las muertes posteriores cuentan como desconocidas."
  excess_monthly: "Las muertes son el exceso de mortalidad mensual de la OMS, repartido suavemente entre los días: {excess:int} hasta el {date:date} (desviación estándar de {sd:int}), frente a {reported:int} notificadas. Ningún mes tiene menos muertes que las notificadas en él."
  excess_timing_missing: "No se pudo obtener el exceso de mortalidad mensual de la OMS, así que su distribución en el tiempo y su incertidumbre quedaron fuera. Solo se puede usar el total de Our World in Data, que falta en la mayoría de los países que notifican pocas muertes."
  life_table_borrowed: "Las Naciones Unidas no publican una tabla de vida para este lugar, así que se usa la de otro ({place})."
  life_table_missing: "Los años de vida ganados quedaron fuera, porque no se pudieron obtener las tablas de vida de «wpp» o no incluyen este lugar."
  manufacturers_missing: "No se pudieron obtener las dosis por fabricante de Our World in Data. Si incluyen este país, sustituirían las proporciones supuestas de cada tipo de vacuna, que pueden estar lejos de las reales."
  people_derived: "Entre el {first:date} y el {last:date} la fuente da a veces el total de dosis, pero sin el recuento de personas con primera dosis o esquema completo. Esos recuentos se derivan del total y coinciden con todos los que se informaron."
  products_unknown: "Las vacunas de tipo desconocido ({products}) suman el {share:pct} de las dosis. Se supone que funcionan como la mezcla de las demás."
  register_admissions: "Las hospitalizaciones son las de adultos de 20 años o más en el registro hospitalario (la copia en data/raw/{source}), fechadas por el inicio de los síntomas."
  register_bands_widen: "Las muertes se conocen por década de edad hasta el {date:date}, cuando esa copia del registro hospitalario deja de estar completa. Después se conocen para las edades de 20 a 59 años y de 60 o más."
  register_ends_early: "Las muertes por edad solo se conocen hasta el {date:date}. Los meses siguientes no ayudan a medir el efecto directo."
  register_missing: "Las muertes por edad quedaron fuera, porque no se pudo obtener ninguna copia del registro hospitalario («sivep» o «bastos») para este lugar. El efecto directo es entonces supuesto, no medido. «averted update» vuelve a pedir los archivos."
  register_two_bands: "Las muertes por década de edad quedaron fuera, porque no se pudo obtener «sivep». Solo se conocen para las edades de 20 a 59 años y de 60 o más, lo que mide peor el efecto directo. «averted update» vuelve a pedir el archivo."
  variants_borrowed: "Hay pocas secuencias locales para fechar el ascenso de {variants}. Esas fechas se apoyan en las de los países vecinos ({place})."
  variants_missing: "No se pudieron fechar las variantes con secuencias, porque no se pudo obtener «covariants» o tiene pocas de este lugar. Las fechas son supuestas, y una fecha errónea desplaza los cambios en la gravedad y en la eficacia de las vacunas."
  variants_national: "El estado toma las fechas de Brasil para {variants}, por falta de secuencias propias."
licences:
  No licence stated: Sin licencia declarada
  AGPL, with GISAID's terms of use: AGPL; condiciones de uso de GISAID
  Public domain: Dominio público
  © WHO 2022; use needs no permission: © OMS 2022; su uso no requiere permiso
sources:
  unlicensed: "Los archivos de estas carpetas de data/raw no tienen licencia declarada; consulte a sus autores antes de redistribuirlos: {sources}."
