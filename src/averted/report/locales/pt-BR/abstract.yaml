abstract:
  headings:
    background: Contexto
    methods: Métodos
    findings: Resultados
    interpretation: Interpretação
  background: >-
    As vacinas evitam óbitos diretamente, ao proteger quem as recebe, e indiretamente, ao reduzir a transmissão.
  aim: Estimamos quantos óbitos a vacinação contra a COVID-19 evitou.
  aim_with_delay: Estimamos quantos óbitos a vacinação contra a COVID-19 evitou e quanto um atraso teria custado.
  series:
    deaths: óbitos
    cases: casos
    prevalence: prevalência
    admissions: internações
    first_doses: doses de vacina
    by_age: distribuição etária dos óbitos
  bayesian: Ajustamos um modelo bayesiano de transmissão, estruturado por idade e situação vacinal, a dados de {data}.
  simple: Ajustamos modelos compartimentais ({models}) a dados de {data}.
  in_some: Onde disponíveis, também foram usados dados de {data}.
  apart: Cada região foi ajustada separadamente ({count:int} ao todo).
  counterfactual: Depois comparamos a epidemia ajustada com uma epidemia contrafactual, sem vacinação.
  reliance:
    measured: >-
      O efeito direto é o número mais sólido. O total acrescenta um efeito indireto que nenhum dado deste estudo
      permite medir.
    assumed: >-
      Os dois números se apoiam na eficácia publicada das vacinas, que não pode ser testada sem óbitos por idade. O
      total acrescenta ainda um efeito indireto que vem apenas do modelo.
    mixed: >-
      O efeito direto é medido pelos óbitos por idade em {measured:int} das {count:int} regiões com estimativa, e
      suposto nas demais. O total acrescenta um efeito indireto que nenhum dado deste estudo permite medir.

alerts:
  checks_title: O modelo foi reprovado em uma ou mais verificações.
  checks: "Reprovado em: {checks}."
  controls: "Um controle que deveria falhar não falhou, de modo que a verificação correspondente nada prova: {checks}."
  see_checks: Use as estimativas com cautela e consulte a tabela de verificações do modelo.
  data_title: Problemas nos dados podem afetar as estimativas.
  see_regions: A seção de cada região traz os detalhes.
  many: Isso vale para {count:int} das {regions:int} regiões com estimativa.
  recovery_title: O método foi reprovado em um ou mais testes com epidemias simuladas.

checks:
  at_age: "{check}, {age} anos"
  none_failed: Cada verificação compara um valor com um limite. Todas ({count:int}) deram o resultado esperado.
  some_failed: >-
    Cada verificação compara um valor com um limite. De {count:int} verificações, o resultado não foi o esperado em
    {failed:int}.
  results:
    passed: Aprovado
    failed: Reprovado
    control_failed: Reprovado, como se espera deste controle
    control_passed: Aprovado, mas este controle deveria ser reprovado
  predictive_deaths:
    label: Óbitos semanais
    meaning: >-
      a proporção de semanas cuja contagem fica dentro do intervalo preditivo a posteriori de 95%. Deve alcançar o
      limite.
  predictive_cases:
    label: Casos semanais
    meaning: a proporção de semanas cujos casos ficam no intervalo preditivo de 95%. Deve alcançar o limite.
  predictive_admissions:
    label: Internações semanais
    meaning: a proporção de semanas cujas internações ficam no intervalo preditivo de 95%. Deve alcançar o limite.
  predictive_deaths_by_age:
    label: Proporções dos óbitos por idade
    meaning: >-
      o tamanho típico dos resíduos, em relação ao que o modelo espera. Deveria ficar perto de 1 ou abaixo, e não pode
      passar do limite.
  misplaced_deaths:
    label: Óbitos atribuídos à idade errada
    meaning: >-
      a proporção dos óbitos que teria de mudar de faixa etária para que o ajuste de cada mês coincidisse com os
      dados. Não pode passar do limite, que leva em conta o acaso.
  misplaced_admissions:
    label: Internações atribuídas à idade errada
    meaning: a proporção de internações que o modelo põe na faixa errada. Suas idades mensais não entram no ajuste.
  predictive_serosurveys:
    label: Inquéritos sorológicos
    meaning: >-
      a distância, em desvios-padrão, entre o modelo e o inquérito ajustado mais discordante. Não pode passar do
      limite.
  rhat:
    label: Concordância das cadeias (R-hat)
    meaning: >-
      o maior R-hat entre os parâmetros. Fica perto de 1 quando as cadeias do amostrador concordam, e não pode passar
      do limite.
  effective_sample_size:
    label: Tamanho efetivo da amostra
    meaning: >-
      o menor tamanho efetivo da amostra entre os parâmetros. Deve alcançar o limite.
  divergences:
    label: Divergências
    meaning: >-
      a proporção das transições do amostrador que divergiram. Deve ficar abaixo do limite.
  quick_implausible_draws:
    label: Aproximação rápida
    meaning: >-
      a proporção das amostras da aproximação que são implausíveis na posteriori exata. Acima do limite, ajuste a
      região com o NUTS.
  total_deaths:
    label: Total de óbitos
    meaning: >-
      a diferença relativa entre os óbitos ajustados e os observados em todo o período. Não pode passar do limite.
  ages_held_out:
    label: Previsão de óbitos por idade não usados no ajuste
    meaning: >-
      o modelo é reajustado só com os óbitos por idade anteriores à vacinação. Ele então prevê a proporção de óbitos
      entre idosos no mês em que estes estavam mais adiantados nas doses. O erro não pode passar do limite.
  ages_held_out_zero_efficacy:
    label: Previsão com eficácia nula
    meaning: >-
      a mesma previsão com vacinas que não fazem nada. Este controle deve falhar. Se passar, a mudança nas idades não
      mede o efeito das vacinas.
  direct_by_who_formula:
    label: Efeito direto pela fórmula da OMS
    meaning: >-
      a fórmula de Meslé et al. só usa óbitos, cobertura e a eficácia publicada. Seu resultado aparece como observado,
      e o do modelo como previsto. A razão entre o maior e o menor não pode passar do limite.
  infected_without_ages:
    label: Proporção infectada, com e sem as idades
    meaning: >-
      a proporção já infectada quando os óbitos por idade ficam de fora (como observado) e quando são ajustados
      (previsto). Uma diferença acima do limite indica que as idades estão decidindo o tamanho da epidemia.

supplement:
  title: Suplemento de métodos
  fits: Estimativas dos parâmetros, verificações e sensibilidade

gather:
  opening: >-
    As revistas pedem que as estimativas de saúde populacional sigam as diretrizes GATHER (Guidelines for Accurate and
    Transparent Health Estimates Reporting; Stevens et al. 2016). A tabela resume seus 18 itens com nossas palavras.
    Envie o formulário da própria revista, com as páginas do seu manuscrito.
  complete: Nada.
  missing: Este estudo não traz nada sobre este item. Acrescente-o ou explique por que não se aplica.
  no_sensitivity: "Acrescente uma análise de sensibilidade, que não foi feita. “details: true” a faz para age_vaccine."
  items:
    1:
      asks: O que foi estimado, para quem, onde e quando
    2:
      asks: Quem financiou o trabalho
      add: Informe os financiadores e o papel deles.
    3:
      asks: Como os dados foram localizados e obtidos
      add: Diga como obteve seus próprios arquivos, se houver, e por que escolheu estas fontes.
    4:
      asks: Quais dados foram incluídos ou excluídos, e por quê
      add: Relate as exclusões que fez antes de executar o estudo.
    5:
      asks: Referência, população, datas e método de coleta de cada fonte
      add: Informe as definições de caso e de óbito que cada fonte usou no seu contexto.
    6:
      asks: Dados que podem ter vieses importantes
      add: Acrescente os vieses locais que conhecer.
    7:
      asks: Outros dados de entrada, com suas fontes
    8:
      asks: Os dados de entrada em formato legível por máquina, ou a quem pedi-los
      add: Deposite o pacote do estudo e cite seu endereço. Indique o detentor dos dados que não puder compartilhar.
    9:
      asks: Uma visão geral do método
    10:
      asks: Todas as etapas da análise, com suas fórmulas
    11:
      asks: Como os modelos foram comparados e o final foi escolhido
      add: Descreva as outras configurações que tiver testado.
    12:
      asks: Resultados da validação e das análises de sensibilidade
    13:
      asks: Como a incerteza foi calculada e o que ela deixa de fora
    14:
      asks: Onde obter o código
      add: Informe um endereço permanente da versão que executou.
    15:
      asks: As estimativas em formato legível por máquina
      add: Publique as tabelas com o seu artigo.
    16:
      asks: Uma medida numérica da incerteza
    17:
      asks: Como os resultados se relacionam com outras evidências e, se atualizados, por que mudaram
      add: Discuta as evidências do seu contexto.
    18:
      asks: Limitações dos dados e do modelo
      add: Acrescente as específicas do seu contexto.

recovery:
  groups:
    all: Todas as epidemias
    priors: Valores verdadeiros das prioris
    outside: Valores verdadeiros fora das prioris
    few_infected: Menos de 20% de infectados
    no_effect: Vacinas sem efeito
  quantities:
    total: efeito total
    direct: efeito direto
    life_years: anos de vida ganhos
    priority: vacinar primeiro os mais jovens
    platforms: só vacinas de RNA mensageiro
  of_deaths: "{error:signed_pct} dos óbitos"
  no_effect: >-
    As prioris excluem vacinas sem efeito; nesse grupo, portanto, não se espera que os intervalos contenham o valor
    verdadeiro, zero. Ele é aprovado se a estimativa mediana for inferior a 10% dos óbitos ocorridos.
