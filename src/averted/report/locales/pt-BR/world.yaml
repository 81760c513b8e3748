columns:
  continent: Continente
  countries: Países
  country: País
  counted_to: Contado até
  estimated_by: Estudo
  fitted_deaths: Óbitos
  fitted_to: Ajustado a
  full_coverage: Esquema completo
  places: Lugares
  total_on_excess: Efeito total, pelo excesso de óbitos
  why_none: Motivo

searchable:
  label: Buscar
  count: "{shown} de {all} linhas. Selecione um cabeçalho para ordenar."

map:
  per_100k: Mortes evitadas por 100 mil habitantes
  estimated: Com estimativa
  no_estimate: Sem estimativa
  doubtful: Mal identificada
  world:
    caption: >-
      Mortes evitadas por 100 mil habitantes até {end:date} (efeito total, medianas). Um país que notifica poucos de
      seus óbitos aparece claro aqui. Os menores países estão só nas tabelas. As fronteiras são as do Natural Earth.
    alt: Mapa do mundo, com cada país sombreado conforme as mortes evitadas por 100 mil habitantes.
  states:
    caption: >-
      Mortes evitadas por 100 mil habitantes em cada unidade da federação, até {end:date} (efeito total, medianas).
      Os blocos ficam mais ou menos onde ficam os estados. Seus intervalos são largos e estão na tabela.
    alt: Grade dos estados do Brasil, cada um sombreado conforme as mortes evitadas por 100 mil habitantes.

world:
  sections:
    continents: Por continente
    left_behind: Quem ficou para trás
    limits: Onde os dados dizem pouco
  continents:
    world: Todos
    africa: África
    asia: Ásia
    europe: Europa
    latin_america: América Latina e Caribe
    northern_america: América Setentrional
    oceania: Oceania
  bases:
    reported: Óbitos notificados
    excess: Excesso de óbitos
    mixed: Óbitos notificados, corrigidos em alguns países
  "on":
    reported: pelos óbitos notificados
    excess: pelo excesso de óbitos
    mixed: pelos óbitos notificados, corrigidos em alguns países
  findings:
    reported: >-
      Pelos óbitos notificados, estima-se que a vacinação evitou {value} mortes (intervalo de 95%: {interval}) em
      {count:int} países e territórios, até {end:date}.
    mixed: >-
      Estima-se que a vacinação evitou {value} mortes (intervalo de 95%: {interval}) em {count:int} países e
      territórios, até {end:date}. Alguns foram ajustados ao excesso de óbitos ou a óbitos corrigidos, e os demais
      aos notificados.
    direct: O efeito direto, apenas pela proteção dos vacinados, é de {direct}.
    excess: Pelo excesso de óbitos, o total é de {total} e o efeito direto, de {direct}.
    left_behind:
      reported: >-
        Se os países que ficaram aquém tivessem chegado a {coverage:pct} de cobertura, outras {deaths} mortes teriam
        sido evitadas.
      excess: >-
        Nessa base, outras {deaths} mortes teriam sido evitadas se os países que ficaram aquém tivessem chegado a
        {coverage:pct} de cobertura.
    doubtful: >-
      Do total com óbitos notificados, {share:whole_pct} vêm de lugares em que os dados mal determinam a resposta,
      sobretudo {regions}.
    missing: "Lugares sem estimativa pelos óbitos notificados: {count:int}."
  sums:
    opening: >-
      Cada soma reúne as medianas de seus países. Seu intervalo leva em conta as suposições que eles compartilham: se
      as vacinas protegem mais do que se supõe, ou o vírus mata mais, isso vale em toda parte, e esses erros não se
      cancelam. Os erros nos dados de cada país são tratados como independentes. Nenhum intervalo abrange a escolha
      do modelo, e nenhum dos baseados em óbitos notificados abrange os óbitos que ficaram sem notificação.
    excess: >-
      Para o segundo total, {own:int} países foram ajustados de novo, ao excesso de óbitos estimado pela OMS ou, na
      falta dele, ao do Our World in Data. Outros {others:int} entram como pelos óbitos notificados, porque seu
      excesso não é maior, não foi publicado ou não pôde ser ajustado. O excesso inclui os óbitos que a pandemia
      causou indiretamente e, em muitos países, é ele próprio resultado de um modelo.
    warned: "Os ajustes com algum alerta respondem por {share:pct} deste total. Os maiores: {regions}."
  left_behind:
    opening: >-
      E se todos os países tivessem completado o esquema vacinal de {coverage:pct} da população até {end:date}? Em
      cada um que ficou aquém e tem estimativa ({count:int} ao todo), a campanha real é acelerada, desde seu primeiro
      dia, pelo fator que atinge essa cobertura nessa data. As doses a mais não são tiradas de outro país, e as
      mortes posteriores não são contadas. Muitos desses países notificam poucos de seus óbitos, de modo que o valor
      pelos óbitos notificados subestima a perda.
    none: Nenhum país com estimativa ficou abaixo de {coverage:pct} com esquema completo até {end:date}.
    all: Todos os que ficaram aquém
    others: Os demais países que ficaram aquém ({count:int})
    columns:
      reported: Pelos óbitos notificados
      excess: Pelo excesso de óbitos
    unanswered: >-
      Estes também ficaram aquém, mas não são contados, por falta de estimativa ou de uma campanha que pudesse ser
      tão acelerada: {regions}.
  watson:
    theirs: Watson et al. 2022
    ours: Este estudo
    unlike: Este estudo abrange outras datas ou muito menos países, e seus totais não são comparáveis aos deles.
    opening: >-
      Os dois estudos ajustam um modelo de transmissão aos óbitos de cada país e o executam de novo sem vacinas, com
      as mesmas taxas de contato. Nenhum dos totais é uma medição, e o nosso não foi calibrado pelo deles. Eles
      diferem pelos motivos abaixo, cujo peso individual não medimos. Os métodos deles vêm do repositório dos autores.
    reasons:
      - >-
        A epidemia sem vacinas. Seu tamanho depende da letalidade da infecção, da duração da imunidade e de quem
        encontra quem. O modelo deles tem matrizes de contato e acompanha os pacientes no hospital. Por padrão, o
        nosso mistura as idades na proporção de seus contatos, e sua letalidade não sobe quando os hospitais lotam.
      - >-
        A largura do intervalo. Eles estimam a transmissão de cada país com os outros parâmetros fixos e combinam os
        países ao acaso, de modo que os erros se cancelam. Nós tratamos eficácia, letalidade e imunidade como
        incertas e comuns a todos os países. É por isso que nosso intervalo é mais largo, e não por termos menos dados.
      - >-
        O excesso de óbitos. Eles usam as estimativas da The Economist, e nós, as da OMS. As duas diferem mais nos
        países que não registram todos os óbitos.
      - >-
        Os países. Deixamos de fora os que têm óbitos de menos para um ajuste, e tomamos produtos, idades e variantes
        dos dados de cada país, quando existem.
  limits:
    opening: >-
      Os óbitos mostram o tamanho que uma epidemia teve, e não o que teria tido. Onde poucos haviam sido infectados,
      uma pequena mudança na eficácia suposta decide se a epidemia sem vacinas fica pequena ou atravessa a população.
      Ali o efeito total é sobretudo suposição, e o efeito direto é o número mais firme.
    doubtful: >-
      Dizemos que uma estimativa é mal identificada se o limite superior de seu intervalo passa de {ratio:int} vezes o
      inferior, ou se o intervalo chega a zero. Há {count:int} estimativas assim, que respondem por {share:pct} do
      total pelos óbitos notificados. As maiores: {regions}.
    assumed_ages: >-
      Em {count:int} dos países com estimativa, as idades dos vacinados são supostas, e os intervalos não incluem essa
      incerteza. Um país que vacinou tarde os seus idosos tem um efeito direto menor que o mostrado aqui, e um que os
      vacinou cedo, um efeito maior. A página de validação do manual mede esse erro e descreve uma verificação nos
      Estados Unidos em que o modelo é reprovado.
    missing: >-
      Um lugar sem estimativa nada acrescenta ao total, o que não quer dizer que as vacinas não salvaram ninguém ali.
      O arquivo tables/inputs.csv diz de onde vieram os dados de cada país e o que foi suposto.
  reasons:
    not_in_source: Não consta da fonte de casos e óbitos
    no_population: Sua população não é conhecida
    no_data: Sem dados no período
    no_deaths: Não há óbitos notificados
    too_few_deaths: Poucos óbitos notificados para um ajuste
    too_few_weeks: Poucas semanas de dados para um ajuste
    doses_unusable: Suas doses não puderam ser usadas
    no_doses: Não há doses informadas no período
    no_first_doses: Não há primeiras doses informadas
    fitted_without_doses: Não há doses informadas antes do fim de seus dados
    step_failed: Uma etapa da análise falhou
    no_mode: O modelo não pôde ser ajustado
    nothing_to_fit: Não há casos nem óbitos notificados no período
    no_fit_with_vaccination: Nenhum modelo com vacinação foi ajustado
  countries:
    opening: >-
      A ordem dos países diz pouco, pois seus intervalos se sobrepõem e eles notificam parcelas muito diferentes de
      seus óbitos. Busque por nome, código ou continente. O nome leva ao ajuste do país.
    doubtful: "{region} ◊"
  joint: >-
    Uma soma de países é a soma de suas medianas, e seu intervalo vem de uma cópula gaussiana. Em cada país, faz-se a
    regressão dos escores normais dos óbitos evitados sobre os dos parâmetros que descrevem as vacinas e o vírus. Um
    mesmo sorteio desses parâmetros serve então a todos os países, e os resíduos são sorteados de forma independente.
    Cada país mantém sua própria posteriori. Qualquer outra dependência entre os países fica de fora, o que torna o
    intervalo estreito demais.
  fits:
    opening: >-
      Óbitos semanais em cada país, de {start:date} a {end:date}. Cada um tem sua própria escala, que vai de zero ao
      número abaixo de seu nome. A curva sem vacinas é uma mediana e é cortada no alto.
    observed: Observados
    fitted: Ajustados, com o intervalo de predição de 95%
    without: Sem vacinas
    top: "{deaths:int} por semana"
    alt: "Óbitos semanais observados e ajustados: {region}."
    notes: Notas ({count:int})
  tables:
    totals:
      caption: Mortes evitadas em todos os países com estimativa, até {end:date}, com intervalos de 95%.
    continents:
      caption: Mortes evitadas por continente, {basis}, com intervalos de 95%. Só contam os países com estimativa.
    left_behind:
      caption: >-
        Mortes que também teriam sido evitadas até {end:date} com {coverage:pct} de esquemas completos nessa data
        (efeito total, com intervalos de 95%).
    left_behind_others:
      caption: Mortes que também teriam sido evitadas nos demais países que ficaram aquém.
    watson:
      caption: Mortes evitadas no mundo, como publicadas e como estimadas aqui, com intervalos de 95%.
    no_estimate:
      caption: Lugares sem estimativa pelos óbitos notificados, e por quê.
    countries:
      caption: >-
        Mortes evitadas em cada país até {end:date}, com intervalos de 95%. ◊ marca uma estimativa que os dados mal
        identificam: seu intervalo abrange mais que um fator de {ratio:int}.
