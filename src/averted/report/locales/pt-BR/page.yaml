page:
  question: Quantas vidas a vacinação contra a COVID-19 salvou, e quanto custou o atraso?
  contents: Sumário
  back: Voltar ao sumário
  simulated: Dados simulados
  simulated_detail: >-
    Os números simulados deste relatório não descrevem nenhum lugar real e não devem ser citados como resultados.
  figure: Figura {number}
  table: Tabela {number}
  equations: Equações
  see_diagram: "{model}: o diagrama está na Figura {number}."

words:
  range: "{lower} a {upper}"
  marked: "{text}{mark}"
  prefixed: "{subject}: {text}"
  comma: "{first}, {second}"
  semicolon: "{first}; {second}"
  nothing: ""
  scenarios: "{count:int} cenários"
  bands: As faixas são intervalos de credibilidade de 95%.
  intervals: Medianas, com intervalos de credibilidade de 95%.
  no_intervals: Este modelo não fornece intervalos.
  assumption: Suposição
  not_applicable: não se aplica
  not_available: não disponível
  not_reported: não informado
  outside_period: fora do período
  no_estimate: sem estimativa
  absent: ausente
  simulated: simulado
  simulated_region: "{region} (simulado)"
  default_place: Padrão
  at_bound: No limite
  fixed: Fixo
  fitted: Ajustado
  passed: Aprovado
  failed: Reprovado
  measured: medido
  assumed: suposto
  deaths_basis:
    reported: óbitos notificados
    excess: excesso de óbitos
    adjusted: óbitos corrigidos para a subnotificação

flags:
  simulated: "Dados simulados: não são observações reais."
  partly_simulated: Algumas destas regiões têm dados simulados.
  simulated_report: De um relatório com dados simulados. Esta figura não usa esses dados.
  not_converged: "† Não confiável: o ajuste falhou nos testes de convergência."
  poor_fit: "‡ Não confiável: o modelo se ajusta mal aos dados."
  quick: "* Aproximação: vem do método rápido, e não da posteriori completa."
  excess: § Com base no excesso de óbitos, e não nos óbitos notificados.
  adjusted: ¶ Com base em óbitos corrigidos para a subnotificação.

warnings:
  not_converged: >-
    Os números com esta marca, e seus intervalos, podem mudar em outra execução. Aumente “warmup” e “draws” do modelo,
    ou use o NUTS em vez do método rápido, antes de confiar neles.
  poor_fit: O R² médio é menor que 0,8; os números com esta marca descrevem uma epidemia diferente da observada.
  quick: >-
    A posteriori é aproximada em torno da moda, e não amostrada; os intervalos também são, portanto, aproximados. Para
    publicar, execute o modelo com “method: nuts”.
  excess: Os números com esta marca não são diretamente comparáveis aos baseados em óbitos notificados.
  adjusted: >-
    Os números com esta marca dependem da correção definida no estudo e não são diretamente comparáveis aos baseados
    em óbitos notificados.

sections:
  changes: O que mudou desde os dados anteriores
  impact: O efeito da vacinação
  scenarios: Cenários contrafactuais
  delay: O custo do atraso
  ages: O efeito por idade
  transmission: Transmissão e imunidade
  explore: Explore outros cenários
  evidence: Validação e sensibilidade
  sensitivity: Sensibilidade às prioris e às suposições
  comparisons: Comparação com estimativas publicadas
  backtest: Previsões retrospectivas
  recovery: Validação em epidemias simuladas
  data: Dados
  fits: Ajustes dos modelos
  posterior: O modelo principal
  comparison: Comparação dos modelos
  across: Os cenários em cada modelo
  parameters: Parâmetros dos modelos mais simples
  regions_compared: Comparação das regiões
  regions: Região por região
  methods: Métodos
  methods_design: Desenho do estudo
  methods_age_vaccine: O modelo principal
  methods_assumptions: Valores fixos
  methods_inference: Inferência e diagnósticos
  methods_point_fits: Os modelos mais simples
  methods_backtest: Previsões retrospectivas
  methods_recovery: Validação em epidemias simuladas
  limitations: Limitações
  papers: Replicações de trabalhos publicados
  references: Referências
  provenance: Disponibilidade dos dados e do código
  abstract: Resumo
  checks: Verificações do modelo
  deaths_by_age: Ajuste aos óbitos por idade
  forms: Sensibilidade à estrutura do modelo
  methods_data: Fontes e limpeza dos dados
  methods_uncertainty: Incerteza
  methods_checks: Verificações do modelo
  gather: Lista de verificação GATHER

opening:
  subject: "{region}, de {start:date} a {end:date}"
  subject_many: "{count:int} regiões, de {start:date} a {end:date}"
  answer:
    interval: >-
      No total, segundo a extrapolação do modelo, a vacinação evitou {value} óbitos (intervalo de credibilidade de
      95%: {interval}) de {start:date} a {end:date}.
    unclear: >-
      No total, segundo a extrapolação do modelo, a vacinação evitou {value} óbitos de {start:date} a {end:date}, mas
      o intervalo de credibilidade de 95% ({interval}) inclui o zero.
    point: >-
      A vacinação evitou cerca de {value} óbitos de {start:date} a {end:date}, segundo um modelo que não fornece
      intervalo ({model}).
    negative: >-
      O modelo não encontra óbitos evitados de {start:date} a {end:date}: a estimativa é negativa, de {averted}.
  truth: O total verdadeiro nesta simulação é {truth:int}.
  reported: No mesmo período, foram notificados {deaths:int} óbitos.
  scaled: O período teve {deaths:int} óbitos, após o ajuste das notificações ao excesso de mortalidade.
  delay: Uma semana de atraso na campanha teria acrescentado {cost} óbitos.
  delay_negative: Uma semana de atraso na campanha teria alterado os óbitos em {cost}.
  waves: >-
    Mudar a transmissão também desloca as ondas no tempo, pois uma onda inicial maior deixa mais pessoas imunes à
    seguinte. Por isso, o efeito líquido pode ser tanto de aumento quanto de redução dos óbitos.
  none:
    title: Não há estimativa de óbitos evitados.
    not_fitted: Nenhum modelo pôde ser ajustado a estes dados.
    no_models: O estudo não indica nenhum modelo a ajustar.
    no_deaths: Os dados não trazem óbitos.
    few_deaths: "Os dados trazem poucos óbitos: {deaths:int}, quando a estimativa exige {needed:int}."
    no_doses: Os dados não trazem doses de vacina utilizáveis neste período.
    no_model: Não foi ajustado nenhum modelo capaz de usar estas doses.
    no_courses: Os dados não trazem esquemas completos, e só o modelo com idades e vacinas considera as primeiras doses.
  caveat:
    behaviour: >-
      O contrafactual supõe que as pessoas teriam mantido o mesmo comportamento, embora uma epidemia pior
      provavelmente as levasse a reduzir os contatos.
    reaction: Conforme a intensidade dessa resposta, o total seria de cerca de {low}{mark} a {high}{mark}.
    reaction_one: Com essa resposta, o total seria de cerca de {low}{mark}.
    point: >-
      Além disso, esta estimativa vem de um modelo simples, sem estrutura etária, que ignora o benefício de vacinar
      primeiro os idosos.
  direct:
    measured: O efeito direto, medido pelos óbitos por idade, foi de {direct} óbitos evitados.
    assumed: >-
      O efeito direto foi de {direct} óbitos evitados; ele é suposto a partir da eficácia publicada, e não medido.
  forms: >-
    Com outras estruturas do modelo, o total vai de {low}{mark} a {high}{mark}, incerteza que seu intervalo não
    inclui.
  adjusted: O período teve {deaths:int} óbitos, após a correção da subnotificação.
  life_years: >-
    O total corresponde a {number} anos de vida ganhos, que as tábuas de vida superestimam para pessoas frágeis.
  admissions_averted: A vacinação também evitou {number} internações.

scenario:
  baseline: Como ocorreu (ajuste)
  no_vaccine: Sem vacinas
  no_doses: sem vacinas
  no_more_doses: sem novas doses
  twice: dobro das doses diárias
  thrice: triplo das doses diárias
  doses: doses diárias multiplicadas por {factor:num}
  earlier: campanha {days:int} dias antes
  earlier_one: campanha um dia antes
  later: campanha {days:int} dias depois
  later_one: campanha um dia depois
  higher: transmissão {share:pct} maior
  lower: transmissão {share:pct} menor
  from_date: "{changes} a partir de {date:date}"
  after: "{changes} desde o dia {days:int} da imunização"

impact:
  nothing: Nenhum modelo ajustado pôde simular os cenários; não há, portanto, o que comparar com o ocorrido.
  scenarios: >-
    Cada cenário simula de novo a epidemia ajustada, em outras condições. O sinal positivo indica mais do que na
    epidemia ocorrida, e o negativo, menos. Só se conta o que acontece dentro do período do estudo, de modo que um
    óbito apenas adiado para depois do seu fim conta como evitado.
  waves: >-
    Mudar a transmissão não apenas aumenta ou diminui a epidemia. Uma transmissão maior antecipa infecções, e a
    imunidade que elas deixam reduz ou adia as ondas seguintes. Uma transmissão menor deixa mais pessoas suscetíveis a
    essas ondas, que podem vir com uma variante mais letal ou depois das vacinas. Quando esses efeitos quase se
    anulam, o total é pequeno diante das oscilações ao longo do período, seu intervalo pode incluir o zero e seu sinal
    pode ser o inesperado. Isso não torna a transmissão inofensiva.
  delay: >-
    Antecipar toda a campanha em {earlier:int} semanas altera os óbitos em {first}, e atrasá-la em {later:int} semanas
    os altera em {last}.
  transmission: >-
    A epidemia cresce enquanto o número de reprodução efetivo está acima de 1. O número sem imunidade mostra como
    estaria a transmissão se ninguém estivesse protegido por infecção ou vacina.
  effects: >-
    O efeito direto conta os óbitos evitados entre os vacinados pela sua própria proteção, mantida a exposição de
    todos ao vírus tal como foi. O efeito total acrescenta o efeito indireto, isto é, os óbitos evitados porque os
    vacinados infectaram menos pessoas. O total é uma extrapolação do modelo, pois ninguém observou a epidemia sem
    vacinação.
  direct_measured: >-
    Aqui o efeito direto é medido. As faixas etárias foram vacinadas em momentos diferentes, e a queda da participação
    de cada uma nos óbitos após a vacinação mostra o quanto ela ficou protegida. Isso supõe que outras causas, como
    uma nova variante ou mudanças de comportamento, não alteraram a idade dos óbitos mais do que o modelo admite.
  direct_assumed: >-
    Aqui o efeito direto é suposto, e não medido. O ajuste não contou com óbitos por idade que cobrissem a campanha de
    vacinação, de modo que o efeito decorre das doses aplicadas e da eficácia publicada das vacinas.
  life_years: >-
    Os anos de vida vêm das tábuas de vida nacionais, sem taxa de desconto. Quem morre de COVID-19 tende a ser mais
    frágil que as outras pessoas da mesma idade; por isso, as tábuas superestimam os anos que teria vivido.
  ages_measured: >-
    O modelo é ajustado à distribuição etária dos óbitos, de modo que a divisão dos óbitos evitados por idade se apoia
    em parte nos dados. A divisão das infecções se apoia nos contatos supostos entre as faixas etárias.
  ages_assumed: >-
    A divisão por idade decorre da estrutura etária da população, da letalidade por infecção em cada idade e de quem
    recebeu as doses. Não havia óbitos por idade do período da campanha para testá-la.

evidence:
  sensitivity: >-
    Alteramos uma suposição por vez e comparamos o efeito total com um valor de referência. A referência é a moda da
    posteriori e por isso difere um pouco da mediana citada nas outras seções. A maior variação ocorre com
    “{assumption}”: {change:signed_pct}, para {averted} óbitos evitados.
  refitted: >-
    O modelo é reajustado em cada linha, e todas continuam a reproduzir os óbitos observados. Assim, uma letalidade
    por infecção maior implica menos infecções até então, e mais pessoas ainda suscetíveis em uma epidemia sem
    vacinas. O fator da eficácia vacinal ($\mathrm{VE}$) multiplica $-\ln(1 - \mathrm{VE})$.
  assumed_allocation: >-
    As duas linhas sobre as doses supõem quem as recebeu, e deixam de lado os dados sobre a idade dos vacinados. Quando
    o ajuste principal tem esses dados, elas mostram o erro de prescindir deles, e não são uma incerteza adicional da
    estimativa.
  no_sensitivity: Não há análise de sensibilidade, que exige o ajuste do modelo com idades e vacinas.
  comparisons: >-
    Nossos valores se referem à data final e ao tipo de efeito de cada estudo. O efeito total inclui as infecções que
    os vacinados deixaram de transmitir; o efeito direto não as inclui e é menor.
  backtest: >-
    Cada modelo foi reajustado em datas passadas, só com os dados até então, para prever os óbitos semanais. Um escore
    abaixo de 1 supera a previsão que repete a última semana. O modelo da figura ({model}) tem escore {near_score:.2f}
    na semana {near:int} e {far_score:.2f} na semana {far:int}, e seus intervalos de 95% contiveram
    {near_coverage:whole_pct} e {far_coverage:whole_pct} dos valores observados. Seu escore médio nos horizontes é
    {score:.2f}, {verdict}.
  skill:
    better: melhor que o dessa referência
    level: sem ganho claro sobre essa referência
    worse: pior que o dessa referência
  backtest_scope: >-
    Essas previsões testam se o modelo acompanha o curso da epidemia. Elas não testam o efeito da vacinação, pois um
    modelo sem vacinas pode prever as semanas seguintes quase tão bem.
  no_backtest: "O estudo não pediu previsões retrospectivas. A opção “backtest: true” as inclui."
  no_forecasts: >-
    Nenhuma previsão pôde ser avaliada, porque a série de óbitos é curta demais ou nenhum modelo pôde prevê-la.
  recovery: >-
    O método foi testado em {epidemics:int} epidemias simuladas, nas quais os óbitos evitados são conhecidos. Seus
    intervalos de 95% contiveram o valor verdadeiro em {coverage:whole_pct} delas, e o viés mediano foi de
    {median_bias:signed_pct}.
  no_recovery: >-
    O método pode ser testado em epidemias simuladas, nas quais os óbitos evitados são conhecidos. Essa verificação é
    demorada e não foi executada neste estudo. O comando “averted run ESTUDO recovery”, com o nome ou o arquivo do
    estudo, a executa, e o relatório seguinte mostra aqui os resultados.
  deaths_by_age: >-
    Os idosos foram vacinados primeiro e concentram a maioria dos óbitos; por isso, a estimativa depende de o modelo
    situar os óbitos nas idades certas. Ajusta-se apenas a participação de cada faixa etária nos óbitos; o número
    total vem da série de óbitos de todas as idades.
  forms: >-
    O intervalo de credibilidade vale para uma estrutura do modelo. Reajustamos o modelo com outras estruturas
    razoáveis, alterando uma escolha por vez. A estimativa central do efeito total passa a variar de {low}{mark} a
    {high}{mark} óbitos evitados. Essa incerteza se soma à do intervalo, e a estimativa principal não é um limite
    superior nem inferior.
  forms_direct: Nas mesmas estruturas, o efeito direto varia de {low}{mark} a {high}{mark}.

sensitivity:
  reference: Referência
  efficacy:
    low: Eficácia vacinal menor
    high: Eficácia vacinal maior
    value: "{assumption} (×{value:num})"
  fatality:
    low: Letalidade por infecção menor
    high: Letalidade por infecção maior
    value: "{assumption} (×{value:num})"
  immunity:
    low: Imunidade pós-infecção mais curta
    high: Imunidade pós-infecção mais longa
    value: "{assumption} ({value:int} dias)"
  severity:
    low: Variantes mais brandas
    high: Variantes mais graves
  allocation:
    oldest_first: Supondo doses primeiro aos mais velhos
    uniform: Supondo doses iguais em todas as idades
  reaction:
    low: Resposta comportamental fraca
    high: Resposta comportamental forte
    value: "{assumption} ({value:pct} por duplicação)"
  immunity_days:
    label: A imunidade pós-infecção dura {value:int} dias
  vaccinated_infectiousness:
    label: Os vacinados têm {value:pct} da infecciosidade
  overload:
    label: A sobrecarga hospitalar eleva a IFR em até {value:pct}
  susceptibility_variation:
    label: As pessoas diferem em suscetibilidade
  vaccine_waning:
    label: A proteção vacinal não diminui
  unchanged_severity:
    label: A variante {variant} não é mais grave
  mixing:
    contact_matrix: As idades se misturam por uma matriz de contatos
    proportionate: As idades se misturam proporcionalmente

effects:
  total_effect: Óbitos evitados, efeito total
  direct_effect: Óbitos evitados, efeito direto
  direct_effect_60_plus: Óbitos evitados, efeito direto, 60 anos ou mais
  share_infected: Proporção já infectada
  ifr: Letalidade por infecção

variant_origins:
  study: Configuração do estudo
  sequences: Sequências, recuadas uma semana até a infecção
  fallback: Suposta para este lugar
  default: Suposta por padrão

key_numbers:
  deaths_averted: Óbitos evitados, efeito total (extrapolado pelo modelo)
  per_100k: Óbitos evitados por 100 mil habitantes, efeito total
  infections_averted: Infecções evitadas
  doses_per_death: Doses aplicadas por óbito evitado (a dose única conta como duas)
  weekly_delay_cost: Óbitos acrescentados por uma semana de atraso
  share_infected: Proporção de pessoas já infectadas, ao fim do período
  direct_measured: Óbitos evitados, efeito direto (medido pelos óbitos por idade)
  direct_assumed: Óbitos evitados, efeito direto (suposto a partir da eficácia publicada)
  life_years: Anos de vida ganhos, efeito total
  admissions_averted: Internações evitadas, efeito total

data:
  repairs: >-
    A limpeza alterou as notificações como segue. Cada alteração, com os valores antes e depois, está em
    tables/repairs.csv.
  no_repairs: A limpeza não alterou nada nas notificações.

fits:
  opening: Todos os modelos são ajustados aos mesmos dados limpos.
  nothing: Nenhum modelo foi ajustado.
  predictive: >-
    As medianas diárias ajustadas somam {fitted} óbitos, ante {observed_deaths:int} nos dados, e
    {weekly_coverage_95:whole_pct} das contagens semanais ficam dentro do intervalo preditivo a posteriori de 95%.
    Quando a posteriori de um parâmetro se parece com a priori, os dados pouco dizem sobre ele, e a estimativa se
    apoia nessa priori.
  comparison: >-
    O R² vale 1 em um ajuste perfeito e fica abaixo de 0 em um ajuste pior que uma reta horizontal. Um modelo com mais
    parâmetros pode se ajustar melhor sem ser mais correto; leia estas medidas junto com o número de parâmetros. O
    modelo principal foi escolhido de antemão, por sua estrutura etária, e não por estas medidas.
  across: >-
    Os modelos mais simples são menos flexíveis e podem dar respostas muito diferentes à mesma pergunta. Um cenário
    que altera algo que o modelo não tem, como a vacinação, não se aplica a ele.
  parameters: >-
    Quando um parâmetro termina no limite do seu intervalo de busca, o melhor ajuste provavelmente está fora desse
    intervalo. Seu valor não deve ser interpretado.
  show_parameters: A tabela de parâmetros
  at_bound: >-
    Alguns parâmetros terminaram no limite do intervalo de busca e não devem ser interpretados: {models}. Estão
    marcados em tables/parameters.csv.
  count: "{count:int} em {model}"

regions:
  none: Não há estimativa de óbitos evitados para nenhuma região. A comparação abaixo diz por quê.
  range: >-
    No efeito total, em óbitos evitados por 100 mil habitantes, os extremos são {lowest}, com {lowest_rate}, e
    {highest}, com {highest_rate}.
  one: "Só {highest} tem estimativa: {highest_rate} óbitos evitados por 100 mil habitantes."
  short: "Dados e estimativa terminam antes em: {regions}."
  until: "{region} ({end:date})"
  missing: "Sem estimativa: {regions}."
  reaction: O contrafactual sem vacinas supõe que não haveria mudança de comportamento em resposta a ele. {effect}
  affected: "Regiões afetadas: {regions}."
  caveat: >-
    As regiões também diferem em idade, em infecções anteriores e na completude da notificação de óbitos; isto não é,
    portanto, uma classificação das campanhas.
  sum: "{country}: soma dos estados ({parts:int} de {expected:int})"
  whole: "{country}: ajuste do país inteiro"
  ratio: Razão entre a soma e o país inteiro
  comparison: Os dados de cada região são limpos e ajustados separadamente, sem deslocamentos entre regiões.
  more: Notas, verificações, ajustes e correções
  direct:
    all_measured: Em todas as regiões, o efeito direto é medido pelos óbitos por idade.
    all_assumed: Em todas as regiões, o efeito direto é suposto a partir da eficácia publicada, e não medido.
    measured: >-
      O efeito direto é medido pelos óbitos por idade em: {regions}. Nas demais regiões, é suposto a partir da
      eficácia publicada.
    assumed: >-
      O efeito direto é suposto a partir da eficácia publicada em: {regions}. Nas demais regiões, é medido pelos
      óbitos por idade.

changes:
  days: "novos dias de dados: {days:int}. {move}"
  headline: A estimativa de óbitos evitados passou de {before:num} para {after}.
  first_headline: A estimativa de óbitos evitados é de {after}; não há outra anterior com que compará-la.
  no_headline: Não há estimativa de óbitos evitados a comparar.

explorer:
  opening: >-
    Altere o início da campanha, as doses diárias e a transmissão. Cada combinação foi calculada de antemão a partir
    da posteriori; as curvas são medianas.
  needs_script: O explorador precisa de JavaScript. Os cenários do estudo estão nas tabelas deste relatório.
  absent: >-
    O explorador exige o ajuste do modelo com idades e vacinas a uma região com doses aplicadas, e este estudo não tem
    nenhum.
  shift: Início da campanha
  doses: Doses diárias
  transmission: Transmissão
  result: "Variação nos óbitos:"
  interval: "(intervalo de 95%: {interval})"
  chosen: Seu cenário
  alt: Óbitos semanais na epidemia ajustada e no cenário escolhido.
  unchanged: Como ocorreu
  earlier: "{days:int} dias antes"
  later: "{days:int} dias depois"
  factor: × {factor:num}
  no_doses: Nenhuma
  higher: "{share:pct} maior"
  lower: "{share:pct} menor"

design:
  study: >-
    O estudo “{name}” abrange o período de {start:date} a {end:date}. Ele estima os óbitos por COVID-19 evitados pela
    vacinação em toda a população de cada região, em todas as idades e para ambos os sexos em conjunto. Cada modelo é
    ajustado à epidemia observada e depois simulado de novo em um cenário contrafactual. Os óbitos evitados são os do
    cenário sem vacinas menos os da epidemia ajustada.
  rounding: >-
    Uma estimativa com intervalo é a mediana da posteriori, com os percentis 2,5 e 97,5, arredondados no segundo
    algarismo significativo da amplitude do intervalo. As demais estimativas têm dois ou três algarismos
    significativos; as replicações trazem seus valores por inteiro, para conferência com os artigos. Medianas nem
    sempre se somam, e um traço indica um valor que não existe.
  scenarios: >-
    As doses cessam quando não resta ninguém elegível, e os esquemas completos nunca superam as primeiras doses. A
    imunização começa no dia em que a primeira pessoa completou o esquema.
  throughout: Todo o período
  from_date: A partir de {date:date}
  after: Desde o dia {days:int} da imunização
  assumptions: >-
    Estes valores são fixos. Alguns são multiplicados por parâmetros estimados, cujas prioris e posterioris estão em
    tables/parameters.csv. As datas das variantes de cada região estão em tables/variants.csv.
  floor: >-
    Epidemias reais desaceleram antes de alcançar a todos. Por isso, penalizamos cada vez mais um ajuste à medida que
    a proporção de pessoas sem imunidade por infecção cai abaixo de {floor:pct} (“susceptible_floor”). Esse limiar é
    suposição nossa.
  steps: "Variação de um dia para o seguinte, em cada faixa etária e situação vacinal:"
  rates: "Taxas de variação, por dia:"
  nightly: "Transferências feitas uma vez, ao fim de cada dia:"
  within: "Transferências diárias de uma situação vacinal para a seguinte, dentro de um compartimento:"
  further: "Em que:"

replication:
  opening: >-
    Reimplementamos cada trabalho a partir da sua própria descrição e comparamos cada afirmação verificável com o
    nosso resultado.
  missing: Omitido por falta de dados.
  claims: Afirmações e vereditos
  corrections: O que corrigimos ou supusemos

sources:
  show_bibtex: BibTeX
  bibtex: As mesmas entradas estão em publication/{language}/references.bib.
  provenance: >-
    Todas as estimativas estão em tables/, em arquivos CSV, e os dados limpos, em data/. O comando “averted run ESTUDO
    archive” empacota o estudo, seus dados de entrada, o código-fonte (licença MIT) e os resultados para depósito.
    Todos os números aleatórios vêm da semente {seed}, e provenance.json traz a configuração completa e as somas de
    verificação. O nome após cada legenda é o dos seus arquivos: em figures/{language}/, para uma figura, e em
    publication/{language}/, para uma tabela. Essa última pasta contém também o suplemento de métodos, supplement.tex.
  show_inputs: Os {count:int} arquivos de entrada
  packages: "Programas: {packages}."

variant_names:
  original: Original
  alpha: Alfa
  gamma: Gama
  delta: Delta
  omicron: Ômicron
  beta: Beta

platforms:
  mrna: RNA mensageiro
  adenovirus: Adenovírus
  inactivated: Vírus inativado
  subunit: Subunidade proteica
  single_dose: Dose única (Janssen)

source_names:
  Marra and Quartin 2021: Marra e Quartin 2021

licences:
  See https://info.dengue.mat.br: Ver info.dengue.mat.br
