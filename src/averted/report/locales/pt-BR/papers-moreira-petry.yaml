papers:
  moreira-petry:
    title: "Moreira e Petry: vacinação em um modelo SIRS cíclico"
    citation: >-
      Moreira LH, Petry VJ (2022). Modelagem matemática da evolução da pandemia de COVID-19 no Brasil. Revista
      Sergipana de Matemática e Educação Matemática.
    summary: >-
      Os autores ajustam aos primeiros 450 dias do Brasil um modelo com ondas de transmissão e perda de imunidade.
      Depois o alimentam com as doses de fato aplicadas e perguntam o que teria feito uma campanha mais rápida,
      adiantada, atrasada ou inexistente.
    headings:
      fit: O ajuste
      scenarios: Os cenários
    paragraphs:
      model: >-
        As pessoas transmitem por 12 dias, em média, e ficam imunes por exatamente 180; 30% das infecções são
        notificadas. A transmissão $\alpha$ começa alta, cai e depois oscila. A letalidade $\mu$ segue o mesmo ciclo
        e sobe ainda mais quando os hospitais ficam sobrecarregados.
      printed_only: Os coeficientes publicados dão {deaths:int} óbitos nos primeiros 450 dias.
      fit: >-
        Os coeficientes publicados dão {deaths:int} óbitos nos primeiros 450 dias, contra {observed:int} notificados,
        e um R² médio de {printed:.3f}. O procedimento do artigo, uma busca em grade em três etapas, chega a
        {refit:.3f} nas nossas grades. Coeficientes bem diferentes podem se ajustar quase igualmente a esses dias e
        divergir depois, por isso os cenários abaixo usam os publicados, como faz o artigo.
      scenarios: >-
        Com a campanha real, o modelo tem {modelled:int} óbitos até o dia 674, no fim de 2021, contra {observed:int}
        notificados. As diferenças abaixo são entre simulações do modelo, sem intervalo, e o próprio artigo
        apresenta as posteriores a 2021 apenas como ilustração. As doses vão até {last_dose:date}, e nenhuma é
        aplicada depois. Dobrar e triplicar multiplicam as doses de cada dia sem limite, como o artigo descreve: até
        o dia 674, a campanha triplicada dá o esquema completo ao equivalente a {tripled:pct} da população. Os
        cenários do próprio estudo param quando não resta ninguém elegível.
      relaxation: >-
        Os autores sugerem que os cuidados diminuíram 30 dias após o início da imunização, e concluem que um aumento
        de 5% na transmissão é o que mais se aproxima dos dados. Pode-se entender que a imunização começa com as
        primeiras segundas doses, no dia 355, ou 20 dias depois, quando fazem efeito. A tabela traz as duas leituras.
    figures:
      fit:
        caption: >-
          Os primeiros 450 dias, sem vacinação (figura 1 do artigo). As contagens diárias notificadas, quando
          aparecem, são médias dos últimos 14 dias.
        alt: Quatro painéis com casos e óbitos, diários e acumulados, no período do ajuste.
      vaccination:
        caption: Os coeficientes publicados com as doses reais, até 15 de dezembro de 2021 (figura 2 do artigo).
        alt: Quatro painéis que comparam o modelo com os casos e óbitos notificados durante a campanha de vacinação.
      speed:
        caption: A campanha real, e as doses de cada dia dobradas ou triplicadas (figura 3 do artigo).
        alt: Quatro painéis em que casos e óbitos caem mais cedo à medida que as doses são multiplicadas.
      timing:
        caption: A campanha adiantada ou atrasada em 90 dias (figura 4 do artigo).
        alt: Quatro painéis em que a campanha adiantada reduz casos e óbitos, e a atrasada os aumenta.
      no_vaccine:
        caption: >-
          Com e sem vacinação, até o dia 1000 (figura 5 do artigo). As contagens notificadas param no fim de 2021,
          pois o modelo não tem a variante Ômicron.
        alt: Quatro painéis em que as ondas continuam voltando sem a vacinação e se extinguem com ela.
      transmission:
        caption: Transmissão 5% maior ou menor desde o primeiro dia, com as doses reais (figura 6 do artigo).
        alt: Quatro painéis em que uma pequena mudança na transmissão muda muito os casos e os óbitos.
      transmission_alone:
        caption: Transmissão 5% maior ou menor desde o primeiro dia (conforme a figura 6 do artigo), sem vacinação.
        alt: Quatro painéis em que uma pequena mudança na transmissão muda muito os casos e os óbitos.
      relaxation:
        caption: Transmissão 3% ou 5% maior a partir do dia 385, com as doses reais (figura 7 do artigo).
        alt: Quatro painéis que comparam duas flexibilizações com os casos e óbitos notificados.
    tables:
      coefficients:
        caption: Os coeficientes publicados, o nosso reajuste e o intervalo em que procuramos.
      scenarios:
        caption: >-
          Óbitos até o dia 674 em cada cenário, menos os da campanha real, para dois valores da eficácia da vacina.
          Um número negativo indica menos óbitos.
      relaxation:
        caption: >-
          Cada flexibilização comparada aos dados até 15 de dezembro de 2021, quando havia {cases:int} casos e
          {deaths:int} óbitos notificados.
    labels:
      printed: Coeficientes publicados
      refit: Nosso reajuste
      coefficient: Coeficiente
      lowest: Limite inferior
      highest: Limite superior
      scenario: Cenário
      assumed_efficacy: Eficácia de 50%
      higher_efficacy: Eficácia de 70%
      from_day: A partir do dia
      rise: Aumento da transmissão
      mean_r2: R² médio
      cases: Casos
      deaths: Óbitos
      baseline: Modelo com a campanha real
      no_vaccine: Sem vacina
      doubled_doses: Doses dobradas
      tripled_doses: Doses triplicadas
      earlier_start: 90 dias antes
      later_start: 90 dias depois
      beta_plus_5: Transmissão +5%
      beta_minus_5: Transmissão −5%
      relaxation_3: Flexibilização de 3%
      relaxation_5: Flexibilização de 5%
    claims:
      printed_r2_daily_cases: R² dos casos diários, com os coeficientes publicados
      printed_r2_cumulative_cases: R² dos casos acumulados, com os coeficientes publicados
      printed_r2_daily_deaths: R² dos óbitos diários, com os coeficientes publicados
      printed_r2_cumulative_deaths: R² dos óbitos acumulados, com os coeficientes publicados
      printed_mean_r2: Média dos quatro R², com os coeficientes publicados
      printed_deaths: Óbitos até o dia 450, com os coeficientes publicados
      refit_mean_r2: R² médio que a busca em grade alcança
      no_vaccine_deaths: Óbitos a mais até o dia 674 sem vacina
      no_vaccine_deaths_day_1000: Óbitos a mais até o dia 1000 sem vacina
      doubled_doses_deaths: Óbitos a menos até o dia 674 com as doses dobradas
      tripled_doses_deaths: Óbitos a menos até o dia 674 com as doses triplicadas
      earlier_start_deaths: Óbitos a menos até o dia 674 com início 90 dias antes
      later_start_deaths: Óbitos a mais até o dia 674 com início 90 dias depois
      beta_plus_5_deaths: Variação dos óbitos até o dia 674 com transmissão 5% maior
      beta_minus_5_deaths: Variação dos óbitos até o dia 674 com transmissão 5% menor
      relaxation_3_deaths: Variação dos óbitos até o dia 674 com flexibilização de 3% a partir do dia 385
      relaxation_5_deaths: Variação dos óbitos até o dia 674 com flexibilização de 5% a partir do dia 385
      relaxation_5_closest: A flexibilização de 5% é a mais próxima dos dados (o nosso valor é seu R² médio, a partir do dia 385)
    wording:
      no_vaccine_deaths: aproximadamente 120.000
      no_vaccine_deaths_day_1000: mais de 500.000
      doubled_doses_deaths: quase 40.000
      tripled_doses_deaths: mais de 50.000
      earlier_start_deaths: aproximadamente 150.000
      later_start_deaths: “perda ainda maior”
    remarks:
      refit: O valor publicado conta como limite inferior, pois o artigo ressalva que sua busca pode não achar o melhor ajuste.
      efficacy: Com eficácia de 50%, que é uma suposição nossa.
      later_start: >-
        Entendemos isso como mais do que as {saved:int} vidas que o início adiantado salva. Nenhum atraso pode custar
        mais do que não ter vacina, o que acrescenta {most:int} óbitos. Se os autores quiseram dizer apenas mais
        óbitos do que com a campanha real, concordamos.
      readings: Vale em uma das leituras de quando a imunização começou, e não na outra; a tabela traz as duas.
    corrections:
      exponent: O artigo traz $e^{k_4 t}$ com $k_4$ positivo, o que cresce sem limite. Usamos $e^{-k_4 t}$.
      clock: >-
        O artigo não diz em que instante o passo até o dia $n$ avalia $\alpha$. Nós o mantemos em $t = n - 2$, a
        escolha que mais se aproxima dos resultados publicados. Isso importa: nas primeiras semanas a transmissão
        cai tão depressa que um dia de diferença muda bastante os totais.
      population: O artigo não informa a população. Usamos 210.147.125, como o Ministério da Saúde.
      source: >-
        Os autores usaram as contagens e as doses do Ministério da Saúde. Usamos as de Wesley Cota, um pouco
        diferentes, sem as nossas correções habituais.
      efficacy: O artigo não informa a eficácia que usou. Supomos 50%, e a tabela de cenários mostra também 70%.
      doses: >-
        Segundas doses e doses únicas contam nas datas da nossa fonte, que começam alguns dias antes do dia 355 do
        artigo. Os protegidos ficam em um compartimento próprio, para que a população se conserve.
      relaxation: As flexibilizações começam no dia 385, 30 dias após as primeiras segundas doses do artigo.
      grid: O artigo não informa suas grades. Os intervalos e o refinamento são nossos.
