format: 1

tables:
  speed-angle-by-size:
    title: Highest speed and speed x angle by joint size
    source: Dimensions of Cardan Shafts, chapter 8, section 8.6
    note: "Approximate, for a centre part 1.5 m long. A favourable spring-mass system allows up to 50 % more."
    columns: [Joint size, Highest speed (rpm), Speed x angle (rpm x degrees)]
    rows:
      - [196, 5500, 28000]
      - [200, 5500, 34000]
      - [253, 5000, 24000]
      - [375, 4800, 21000]
      - [376, 4800, 19000]
      - [411, 4600, 19000]
      - [490, 4400, 17500]
      - [491, 4500, 17500]
      - [590, 4000, 16000]
      - [600, 4200, 18000]
      - [610, 4000, 17000]
      - [620, 4000, 16000]
      - [680, 3800, 15000]
      - [700, 3700, 16000]
      - [710, 3600, 14000]
