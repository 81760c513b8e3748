notes:
  contacts_borrowed: "Não há matriz de contatos para este país, então usa-se a média das dos vizinhos ({place})."
  contacts_missing: "Não há matriz de contatos, porque “prem” não pôde ser obtido ou não tem este lugar. As formas do modelo que misturam as idades por uma matriz não podem usá-la aqui."
  courses_start_assumed: "O primeiro informe de esquemas completos, de {date:date}, já cobre boa parte da população. Eles são distribuídos igualmente pelos dias desde {start:date}."
  coverage_by_age_ends_early: "A cobertura por idade só é conhecida até {date:date}."
  coverage_by_age_missing: "A cobertura por idade do Our World in Data não pôde ser obtida. Se incluir este país, substituiria a ordem suposta em que as idades foram vacinadas."
  doses_start_assumed: "O primeiro informe de doses, de {date:date}, já cobre boa parte da população. Supõe-se que a campanha começou depois de {start:date}, mais ou menos no ritmo do mês seguinte ao informe."
  excess_below_reported: "Usam-se os óbitos notificados, embora se tenha pedido o excesso de mortalidade. Até {date:date}, o excesso de {excess:int} da OMS não supera os {reported:int} óbitos notificados, e por isso não mostra nenhum que tenha ficado sem contar."
  excess_later: "As estimativas da OMS terminam em {date:date}. Os óbitos notificados depois são multiplicados por {factor:num}, para igualar o excesso de mortalidade do Our World in Data desde então, sem ficar abaixo dos notificados."
  excess_later_assumed: "As estimativas da OMS terminam em {date:date}, e não há outras depois. Os óbitos notificados a seguir são multiplicados por {factor:num}, a razão entre o excesso e os notificados até então."
  excess_later_unknown: "As estimativas da OMS terminam em {date:date}. Foram notificados óbitos de menos para prolongá-las, então os óbitos posteriores contam como desconhecidos."
  excess_monthly: "Os óbitos são o excesso de mortalidade mensal da OMS, distribuído suavemente pelos dias: {excess:int} até {date:date} (desvio-padrão de {sd:int}), contra {reported:int} notificados. Nenhum mês tem menos óbitos do que os notificados nele."
  excess_timing_missing: "O excesso de mortalidade mensal da OMS não pôde ser obtido, então sua distribuição no tempo e sua incerteza ficaram de fora. Só se pode usar o total do Our World in Data, que falta à maioria dos países que notificam poucos óbitos."
  life_table_borrowed: "As Nações Unidas não publicam tábua de vida para este lugar, então usa-se a de outro ({place})."
  life_table_missing: "Os anos de vida ganhos ficaram de fora, porque as tábuas de vida de “wpp” não puderam ser obtidas ou não têm este lugar."
  manufacturers_missing: "As doses por fabricante do Our World in Data não puderam ser obtidas. Se incluírem este país, substituiriam as proporções supostas de cada tipo de vacina, que podem estar longe das reais."
  people_derived: "Entre {first:date} e {last:date} a fonte traz, por vezes, o total de doses, mas sem a contagem de pessoas com primeira dose ou esquema completo. Essas contagens são derivadas do total e coincidem com todas as que foram informadas."
  products_unknown: "Vacinas de tipo desconhecido ({products}) somam {share:pct} das doses. Supõe-se que funcionem como a mistura das demais."
  register_admissions: "As internações são as de adultos com 20 anos ou mais no registro hospitalar (a cópia em data/raw/{source}), datadas pelo início dos sintomas."
  register_bands_widen: "Os óbitos são conhecidos por década de idade até {date:date}, quando essa cópia do registro hospitalar deixa de estar completa. Depois disso, são conhecidos para as idades de 20 a 59 anos e de 60 ou mais."
  register_ends_early: "Os óbitos por idade só são conhecidos até {date:date}. Os meses seguintes não ajudam a medir o efeito direto."
  register_missing: "Os óbitos por idade ficaram de fora, porque nenhuma das cópias do registro hospitalar (“sivep” ou “bastos”) pôde ser obtida para este lugar. O efeito direto é, então, suposto, e não medido. “averted update” pede os arquivos de novo."
  register_two_bands: "Os óbitos por década de idade ficaram de fora, porque “sivep” não pôde ser obtido. Eles só são conhecidos para as idades de 20 a 59 anos e de 60 ou mais, o que mede pior o efeito direto. “averted update” pede o arquivo de novo."
  variants_borrowed: "Há poucas sequências locais para datar a ascensão de {variants}. Essas datas se apoiam nas dos países vizinhos ({place})."
  variants_missing: "As variantes não puderam ser datadas por sequências, porque “covariants” não pôde ser obtido ou tem poucas deste lugar. As datas são supostas, e uma data errada desloca as mudanças na gravidade e na eficácia das vacinas."
  variants_national: "O estado recebe as datas do Brasil para {variants}, por falta de sequências próprias."
licences:
  No licence stated: Sem licença declarada
  AGPL, with GISAID's terms of use: AGPL; termos de uso do GISAID
  Public domain: Domínio público
  © WHO 2022; use needs no permission: © OMS 2022; o uso dispensa autorização
sources:
  unlicensed: "Os arquivos destas pastas de data/raw não têm licença declarada; consulte os autores antes de redistribuí-los: {sources}."
