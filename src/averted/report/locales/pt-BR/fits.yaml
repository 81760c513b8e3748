notes:
  ages_merged: >-
    Não há pirâmide etária, e todos ficam em uma só faixa. Isso omite o ganho de vacinar primeiro os idosos e tende a
    subestimar os óbitos evitados.
  deaths_only: Não há casos, e o ajuste se apoia apenas nos óbitos.
  default_fatality: O estudo não informa a letalidade por infecção neste local; usa-se o padrão por idade.
  default_platforms: As vacinas usadas são desconhecidas; os quatro tipos recebem parcelas iguais.
  default_variant_dates: >-
    O estudo não informa as datas das variantes neste local; usam-se as datas padrão. Defina “variant_dates” se tiver
    informação melhor.
  doses_run_out: >-
    Um início antecipado adiantaria doses aplicadas até {days:int} dias após o fim dos dados, em {last:date}. Essas
    doses são desconhecidas e ficam de fora, o que subestima seu benefício.
  every_start_diverged: >-
    Não ajustado, pois todos os candidatos divergiram. Confira os valores de “bounds” e “fixed” do modelo.
  few_deaths_since_doses: >-
    Só {deaths:int} óbitos foram notificados após o início da vacinação; os dados dizem pouco sobre o que ela mudou.
  fitted_without_doses: Ajustado sem vacinação, por falta de doses utilizáveis.
  immunity_from_opening: Os {deaths:int} óbitos anteriores ao início da série determinam a imunidade inicial.
  model_without_doses: O modelo não tem vacinação.
  model_without_infections: O modelo não tem infecções.
  model_without_prevalence: Não ajustado, pois o modelo não prevê a prevalência, a única série dos dados.
  model_without_transmission: O modelo não tem taxa de transmissão.
  near_exhaustion: >-
    No ajuste, restam só {share:pct} das pessoas sem imunidade por infecção, perto ou abaixo do piso suposto de
    {floor:pct}. A estimativa depende desse piso.
  no_deaths: Os dados não têm óbitos.
  no_mode: Não ajustado, pois a busca da moda da posteriori falhou. Confira a população e as contagens.
  nothing_to_fit: Não ajustado, pois o período não tem casos, óbitos nem prevalência a acompanhar.
  oldest_first: >-
    As idades dos vacinados são desconhecidas. As doses vão primeiro aos mais velhos, até alcançar {uptake:pct} de
    cada faixa. As campanhas reais foram menos estritas, e por isso o efeito direto tende a ser superestimado (veja a
    chave age_priority).
  partly_oldest_first: >-
    As idades dos vacinados são desconhecidas. Das doses, {share:whole_pct} vão primeiro aos mais velhos, e o restante
    a todas as idades igualmente.
  origins_skipped: Não foi possível fazer previsão em {skipped:int} das {origins:int} datas passadas.
  overload_scaled: >-
    O limiar de sobrecarga hospitalar é o do artigo para o Brasil, proporcional à população: {threshold:int}
    infectados. Defina “overload_share” se tiver informação melhor.
  scenario_diverged: O modelo não dá resultado finito para este cenário.
  starts_mid_epidemic: >-
    A série começa no meio da epidemia, em {date:date}. A imunidade por infecções anteriores é desconhecida e tomada
    como nula, o que tende a superestimar os óbitos evitados.
  total_missed: >-
    O ajuste tem {fitted:num} óbitos, contra {observed:int} nos dados. Notificações semanais erráticas o desviam, e as
    estimativas podem errar em proporção semelhante.
  too_few_days: "Não ajustado: há {days:int} dias com registro, e são necessários {needed:int}."
  too_few_deaths: "Não ajustado: os dados têm {deaths:int} óbitos, e são necessários {needed:int}."
  too_few_weeks: >-
    Não ajustado: há registro de óbitos em {weeks:int} semanas da epidemia, e são necessárias {needed:int}.
  contact_matrix_missing: >-
    O estudo pede a mistura por uma matriz de contatos, mas não há nenhuma para este lugar. Em vez disso, as faixas
    etárias se misturam proporcionalmente.
  survey_outside_period: O inquérito sorológico “{survey}” foi excluído por estar fora do período.
  survey_after_vaccination: >-
    O inquérito sorológico “{survey}” foi excluído porque seu teste também detecta anticorpos vacinais, e {share:pct}
    das pessoas já haviam sido vacinadas.

models:
  age_vaccine:
    label: Modelo com idades e vacinas
    summary: >-
      SEIR com perda de imunidade, por idade e situação vacinal, com uma taxa de transmissão que acompanha os dados.
  delayed_sirs:
    label: SIRS com retardo
    symbols: >-
      A transmissão é $\alpha(t) = k_1 e^{-k_4 t} + k_2 (1 - \cos k_3 t) + k_5$. A letalidade é
      $\mu(t) = o \, p_1 (1 - \cos k_3 t) + p_2$, em que $o$ vale 1 ou, se for maior, o quadrado da razão entre $I$ e
      o limiar de sobrecarga. $r_{t-180}$ são os que se recuperaram 180 dias antes e ainda não estão em $V$, os
      protegidos. $\delta$ é a eficácia da vacina e $\omega(t)$, a parcela da população cuja proteção começa no dia.
    summary: >-
      O modelo de Moreira e Petry. A transmissão decai e depois oscila, a letalidade sobe com a sobrecarga dos
      hospitais, os recuperados voltam a ser suscetíveis após 180 dias, e o esquema completo protege após 20.
  si:
    label: SI
    symbols: $\beta$ é a taxa de transmissão e $N$, a população.
    summary: Os infectados nunca se recuperam. Casos e óbitos são parcelas das novas infecções.
  sis:
    label: SIS
    symbols: $\beta$ é a taxa de transmissão, $\gamma$ a de recuperação e $N$, a população.
    summary: >-
      Os infectados se recuperam sem imunidade. Os casos são uma parcela das novas infecções, e os óbitos, das
      remoções.
  sir:
    label: SIR
    symbols: $\beta$ é a taxa de transmissão, $\gamma$ a de remoção e $N$, a população.
    summary: >-
      A transmissão é constante e a imunidade, duradoura. Os casos são uma parcela das novas infecções, e os óbitos,
      das remoções.
  sir_decay:
    label: SIR com decaimento
    symbols: >-
      A transmissão começa $b$ acima do nível permanente $a$, e esse excesso decai à taxa $c$. $\gamma$ é a taxa de
      remoção.
    summary: SIR cuja taxa de transmissão cai exponencialmente até um nível permanente.
  sirs:
    label: SIRS
    symbols: $\beta$ é a taxa de transmissão, $\gamma$ a de remoção e $\omega$ a de perda da imunidade.
    summary: SIR em que a imunidade se perde a uma taxa constante.
  seir:
    label: SEIR
    symbols: $\beta$ é a taxa de transmissão, $\sigma$ a de passagem à fase infecciosa e $\gamma$ a de remoção.
    summary: SIR com um período de latência antes de os infectados transmitirem.

parameters:
  case_delay_days: Tempo médio da infecção à notificação do caso (dias)
  case_noise: Ruído relativo nos casos semanais
  cycle_frequency: Frequência do ciclo (radianos por dia)
  death_delay_days: Tempo médio da infecção à notificação do óbito (dias)
  death_noise: Ruído relativo nos óbitos semanais
  decay_rate: Decaimento da transmissão inicial (por dia)
  early_transmission: Transmissão adicional no início (por dia)
  efficacy_death: Proteção vacinal contra o óbito, em relação à suposta
  efficacy_infection: Proteção vacinal contra a infecção, em relação à suposta
  fatality: Parcela das infecções que são fatais
  fatality_gradient: Fator adicional da IFR a cada década de idade
  fatality_scale: Letalidade por infecção (IFR), em relação à suposta
  fatality_swing: Oscilação da letalidade no ciclo
  growth_volatility: Variação típica da taxa diária de crescimento em duas semanas
  immune_escape: "{variant}: parcela dos imunes que ela pode reinfectar"
  immunity_days: Duração média da imunidade após a infecção (dias)
  initial_infected: Infectados no primeiro dia
  initial_share: Parcela infectada no primeiro dia
  older_contact: Contatos aos 60 anos ou mais, em relação aos mais jovens
  onset_rate: Taxa de passagem à fase infecciosa (por dia)
  overload_share: Parcela infectada que sobrecarrega os hospitais
  reinfection_fatality: Letalidade da reinfecção, em relação à da primeira infecção
  removal_rate: Taxa de recuperação ou óbito (por dia)
  reporting: Parcela das infecções notificada (no início, se ela varia)
  reporting_drift: Variação típica da parcela notificada em quatro semanas (escala log)
  severity: "{variant}: letalidade em relação à do vírus original"
  transmission_rate: Taxa de transmissão (por dia)
  transmission_swing: Oscilação da transmissão no ciclo (por dia)
  vaccine_efficacy: Eficácia da vacina
  waning_death_days: Tempo para a proteção contra o óbito cair à metade (dias)
  waning_infection_days: Tempo para a proteção contra a infecção cair à metade (dias)
  waning_rate: Taxa de perda da imunidade (por dia)
  efficacy_death_first_dose: Fator adicional da proteção contra o óbito com apenas uma dose
  efficacy_death_gradient: Fator adicional da proteção contra o óbito a cada década de idade acima de 55 anos
  fatality_offset: "Faixa a partir de {part} anos: fator adicional da IFR"
  age_tilt: "{variant}: fator da gravidade a cada década de idade"
  initial_immunity: Parcela imune no início
  death_level: Óbitos verdadeiros, em relação ao excesso de óbitos ou aos óbitos corrigidos
  admission_noise: Ruído relativo nas internações semanais
  admission_delay_days: Tempo médio da infecção aos primeiros sintomas ou à internação (dias)
  admissions_a_death: Internações por óbito, no início
  admissions_a_death_drift: Variação típica das internações por óbito em quatro semanas (escala log)
  survey_bias: "Inquérito sorológico {part}: seu viés, como razão de chances"

methods:
  age_vaccine:
    - >-
      O modelo principal é um modelo compartimental com oito faixas etárias $a$ e quatro situações vacinais $v$: sem
      dose, primeira dose, esquema completo e reforço. Em cada uma, as pessoas nunca se infectaram ($S$), estão
      expostas ($E$), infecciosas ($I$) ou imunes ($R$), ou perderam essa imunidade ($W$). A infecção que será fatal
      passa a $D$, e o óbito é notificado após um atraso com distribuição gama. O modelo avança em passos de um dia.
      As doses são aplicadas independentemente do estado de infecção e protegem após 14 dias. Elas seguem as idades e
      os produtos dos dados, quando conhecidos, ou vão, no todo ou em parte, primeiro aos mais velhos, como dizem as
      notas de cada região; uma campanha mais rápida ou antecipada alcança as pessoas na mesma ordem.
    - >-
      Nas equações, $h$ é a probabilidade diária de infecção, $\beta(t)$ a taxa de transmissão, $c_a$ a taxa relativa
      de contatos de uma faixa etária, $f$ a parcela fatal das primeiras infecções e $r$ a letalidade relativa da
      reinfecção. $\gamma$ é dois dividido pelo tempo de geração, $\omega$ a taxa de perda da imunidade e $\nu$ a
      parcela de uma situação vacinal que recebe a dose seguinte. $\mathrm{IFR}_a$ é a letalidade por infecção da
      faixa etária, sem vacinas. Sendo $\mathrm{VE}$ a eficácia vacinal, $P$ e $Q$ são $-\ln(1 - \mathrm{VE})$ contra
      a infecção e contra o óbito, para as vacinas aplicadas e as variantes em circulação. Cada um é multiplicado por
      um fator estimado $k$ e cai com o tempo médio $\tau$ desde a última dose, chegando à metade em $T$ dias. A
      proteção contra o óbito é estimada separadamente da proteção contra a infecção e pode variar com a dose e a
      idade. Uma nova variante substitui a anterior segundo uma curva logística. Ela tem sua própria gravidade $s$,
      que pode variar com a idade, e seu próprio tempo de geração, e torna novamente suscetível uma parcela dos
      imunes.
    - >-
      O logaritmo das infecções fatais diárias é uma spline com um nó a cada duas semanas, e o total de infecções
      decorre dela e da letalidade de quem se infecta. A taxa de crescimento das infecções segue um processo
      autorregressivo, cuja variância é maior nas primeiras semanas e perto da chegada de uma variante. A taxa de
      transmissão é a que produz essas infecções, dada a imunidade do dia.
    - >-
      A verossimilhança tem uma parte para cada tipo de dado de que a região dispõe. Óbitos, casos e internações
      semanais têm distribuição binomial negativa, e o total de óbitos também é ajustado, pois notificações atrasadas
      não o alteram. A parcela das infecções notificada como casos e o número de internações por óbito seguem, cada um,
      um passeio aleatório. Dos óbitos por idade, ajustam-se apenas as proporções mensais, com distribuição
      logística-normal. O risco de cada faixa etária também pode variar, como um passeio aleatório, por motivos que o
      modelo omite; o dos menores de 20 anos pode variar muito mais. Um inquérito sorológico listado no estudo é
      ajustado com um viés próprio.
    - >-
      Cada cenário é simulado para até 400 amostras da posteriori, estratificadas pelos óbitos evitados, e comparado à
      epidemia ajustada da mesma amostra. O efeito direto é calculado mantendo a exposição de todos ao vírus tal como
      foi. Os anos de vida ganhos são os óbitos evitados em cada faixa etária multiplicados por sua expectativa de
      vida restante. A análise de sensibilidade fixa um parâmetro em um extremo do intervalo de 95% de sua priori, ou
      altera a estrutura do modelo, e então busca de novo a moda da posteriori. Uma resposta comportamental reduz a
      transmissão na proporção indicada a cada vez que as infecções dobram em relação às que as pessoas de fato
      enfrentaram naquele dia.
  inference:
    - >-
      A posteriori é amostrada pelo No-U-Turn Sampler (Hoffman e Gelman 2014) do NumPyro (Phan et al. 2019), com ao
      menos quatro cadeias. Elas partem de perto da moda da posteriori, e os parâmetros são reescalados pela curvatura
      nesse ponto. Um ajuste convergiu se o R-hat normalizado por postos de cada parâmetro for no máximo 1,01 e seu
      tamanho efetivo de amostra for ao menos 400 (Vehtari et al. 2021), com divergências em menos de 0,5% das
      amostras. Caso contrário, as cadeias são prolongadas e depois refeitas com um passo menor. Um ajuste que ainda
      falhe é marcado onde quer que seus números apareçam.
  point_fits:
    - >-
      Cada um destes modelos é ajustado maximizando a média de quatro R², os de casos e óbitos diários e acumulados,
      que é o critério de Moreira e Petry. Os valores diários são médias dos últimos 14 dias, tanto dos dados quanto
      do modelo, e os dias sem registro ficam de fora. A busca é por mínimos quadrados com limites, a partir de muitos
      pontos aleatórios e com derivadas exatas; o SIRS com retardo parte também de uma busca em grade por etapas. As
      equações são resolvidas pelo método de Runge–Kutta de quarta ordem. Estes ajustes não têm intervalos.
  backtest:
    - >-
      Em datas igualmente espaçadas, em geral a cada duas semanas, os dados são truncados e limpos de novo. Cada
      modelo é ajustado a eles e prevê os óbitos de cada uma das quatro semanas seguintes, sem conhecer nenhuma dose
      posterior. O modelo principal usa a aproximação de Laplace na moda da posteriori. Os demais usam a curva
      ajustada, com a dispersão de seus erros nas últimas 26 semanas. A referência repete a última semana, com a
      dispersão de todas as variações passadas. O escore é o escore de intervalo ponderado em 23 quantis (Bracher et
      al. 2021), somado nas datas e dividido pelo da referência.
    - >-
      Esses escores são um pouco otimistas. A estrutura de cada modelo, suas prioris e as datas das variantes foram
      escolhidas depois dos fatos, e os dados são a versão revisada de hoje, e não a disponível na época.
  recovery:
    - >-
      Um simulador estocástico que não compartilha código com o modelo gera epidemias de 59 semanas em 1 a 40 milhões
      de pessoas, com uma variante e uma campanha de vacinação. Ele difere do modelo na forma como as idades se
      misturam, a proteção cai e os contatos mudam. Notifica casos, óbitos por idade, internações e doses, com efeito
      de dia da semana, um represamento e uma correção. Cada epidemia é limpa e ajustada como uma real. Seu efeito
      verdadeiro é a diferença para uma simulação sem vacinas e com os mesmos contatos.
    - >-
      Metade das epidemias tira seus valores verdadeiros das prioris. As demais têm valores verdadeiros fora das
      prioris, infectam menos de 20% das pessoas ou têm vacinas sem efeito. O ajuste recebe a data da variante, de
      modo que o teste mostra o desempenho do método quando ela é conhecida. Ele não mostra que as prioris valem em um
      lugar real.
  data:
    sources: >-
      O estudo usou os dados abaixo. Os arquivos públicos foram baixados de quem os publica ou de um espelho e são
      guardados sem alteração. As referências os citam, e a tabela de arquivos de entrada traz a data, a soma de
      verificação e a licença de cada um.
    inclusion: >-
      Usam-se todas as notificações do período do estudo, de todas as idades e de ambos os sexos. Um dia sem
      notificação utilizável conta como dado ausente, e não como zero. As notas na seção de dados de cada região dizem
      o que foi excluído ou tomado de outro lugar.
    repairs: "A limpeza aplicou estas regras e registrou cada alteração:"
    titles:
      wcota: "Wesley Cota: casos, óbitos e doses no Brasil, por estado"
      jhu: "Universidade Johns Hopkins: casos, óbitos e populações, por país"
      owid: "Our World in Data: suas séries de COVID-19, por país"
      observatorio: "Observatório COVID-19 BR: a população do Brasil por idade, e suas doses por idade e produto"
      sivep: "SIVEP-Gripe, pelo Observatório COVID-19 BR: internações e óbitos por década de idade"
      bastos: "SIVEP-Gripe, por Bastos et al.: internações e óbitos semanais de adultos de 20 a 59 anos e de 60 ou mais"
      cadde: "CADDE: a parcela da Gama nas sequências do Brasil, por estado"
      covariants: "CoVariants: sequências por variante, país e quinzena"
      who: "Organização Mundial da Saúde: excesso de óbitos, por país e mês"
      wpp: "Nações Unidas, World Population Prospects: populações e taxas de mortalidade por idade"
      prem: "Prem et al.: matrizes de contato, por país"
      naturalearth: "Natural Earth: contornos dos países"
      infodengue: "InfoDengue: casos semanais de dengue em Mossoró"
  quick:
    - >-
      Os números marcados com asterisco vêm do método rápido. Ele encontra a moda da posteriori e sorteia de uma
      aproximação normal (de Laplace) em torno dela, sem executar um amostrador. O número de infectados, cuja posteriori
      é assimétrica, recebe uma aproximação de Laplace aninhada própria (Tierney e Kadane 1986). Um ajuste é marcado
      como não confiável se muitas amostras forem implausíveis na posteriori exata. Mesmo que ele passe, os intervalos
      podem ser imprecisos, sobretudo onde poucas pessoas foram infectadas.
  uncertainty:
    - >-
      Os intervalos de credibilidade incluem a incerteza de todos os parâmetros estimados, entre eles a letalidade por
      infecção, a proteção vacinal e sua queda, a duração da imunidade, a gravidade das variantes e o curso da
      transmissão. Também consideram o ruído das notificações.
    - >-
      Eles não incluem a incerteza sobre a estrutura do modelo, os valores fixos, as doses aplicadas, o tamanho das
      populações ou as tábuas de vida. Tampouco contemplam os óbitos nunca notificados, a menos que o estudo os
      corrija, nem as mudanças de comportamento que uma epidemia pior teria causado.
  checks:
    - >-
      Cada verificação compara um valor calculado a partir do ajuste com um limite definido no código, que vale para
      todos os estudos. As verificações preditivas a posteriori examinam se o modelo reproduz cada tipo de dado ao
      qual foi ajustado. As demais reajustam o modelo sem parte dos dados ou o comparam com um método independente. Um
      controle é uma verificação que deve ser reprovada; se fosse aprovado, a verificação correspondente nada
      provaria.

limitations:
  - >-
    O efeito total inclui um efeito indireto que as contagens de casos e óbitos não permitem medir. Ele depende da
    proteção suposta contra a infecção, de quantas pessoas já haviam sido infectadas e da estrutura do modelo. Outras
    estruturas razoáveis dão totais tanto maiores quanto menores.
  - >-
    Os óbitos por idade só medem o efeito direto na medida em que a vacinação explica a mudança na idade dos que
    morreram. Sem óbitos por idade, o efeito direto se apoia na eficácia publicada das vacinas, e seu intervalo
    reflete sobretudo as prioris.
  - >-
    As prioris supõem que as vacinas protegem, como mostraram os ensaios clínicos; por isso, o modelo estima o tamanho
    do efeito e não permite testar se ele existe. Em epidemias simuladas nas quais as vacinas não fazem nada, ele ainda
    encontra um efeito.
  - >-
    O comportamento é mantido tal como foi. Uma epidemia pior teria deixado as pessoas mais cuidadosas, e uma mais
    branda, menos.
  - >-
    Os óbitos são os notificados, a menos que o estudo use o excesso de óbitos ou corrija a subnotificação. Onde houve
    subnotificação de óbitos, infecções e imunidade também ficam subestimadas. Os casos dependem da testagem, os
    registros hospitalares perdem óbitos ocorridos fora do hospital, e os inquéritos sorológicos têm vieses de teste e
    de amostragem.
  - >-
    Cada região é tratada como uma só população, com uma data de chegada para cada variante. Por padrão, o modelo
    principal não representa a sobrecarga hospitalar, que elevaria os óbitos em uma epidemia muito maior.
  - >-
    Supõe-se que uma campanha antecipada ou mais rápida teria sido possível. Os cenários dizem o que ela teria mudado,
    e não se as doses poderiam ter sido obtidas.
  - >-
    Só contam os óbitos dentro do período. Os anos de vida ganhos supõem a expectativa de vida média de cada idade, o
    que os superestima para pessoas frágeis.

comparisons:
  watson2022:
    label: Watson et al. 2022
    explanation: >-
      a mesma pergunta, também com o comportamento mantido, em um modelo ajustado a 185 países e territórios. O efeito
      total cresce com a parcela ainda suscetível no início da vacinação e com o quanto as vacinas impedem a infecção.
      Nosso modelo tem a menor eficácia da CoronaVac nas idades que a receberam e deixa variar letalidade, eficácia e
      imunidade, o que torna seu intervalo muito mais largo.
  santos2022:
    label: Santos et al. 2023
    explanation: >-
      taxas de mortalidade de vacinados e não vacinados, de registros nacionais, até as primeiras semanas da Ômicron.
      Só pode ser comparado se o período do estudo chegar a essa data. Ali, qualquer outra diferença entre os dois
      grupos conta como efeito da vacina.
  ferreira2022:
    label: Ferreira et al. 2023
    explanation: >-
      uma regressão dos óbitos aos 60 anos ou mais sobre os de adultos mais jovens, publicada como “mais de 58 mil”.
      Ela supõe que a vacinação não afetou os adultos mais jovens, ao passo que nosso modelo considera as doses que
      eles receberam.
  marra2021:
    label: Marra e Quartin 2021
    explanation: >-
      uma reanálise do mesmo inquérito que considera o atraso até o óbito e a queda dos anticorpos. Nossa priori está
      centrada em cerca de metade desse valor, com base em inquéritos com ensaios laboratoriais, que detectam mais
      infecções passadas do que o teste rápido. Se esse valor estiver certo, menos pessoas haviam se infectado, e o
      efeito total é bem maior do que nossa estimativa.
  hallal2020:
    label: Hallal et al. 2020
    explanation: >-
      anticorpos detectados por teste rápido em cidades sentinela, comparados às nossas infecções até duas semanas
      antes. Não é um teste independente, pois o mesmo inquérito informa nossa priori da letalidade por infecção. Um
      valor maior no nosso modelo indica que o teste deixou de detectar infecções ou que nossa letalidade é baixa
      demais.
