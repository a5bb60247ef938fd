# No lengths, weights, tubes or splines are published for this range.
format: 1
family: gwb
order: 7
source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 498

series:
  - name: 498.00
    swing_diameter: 600
    flange_diameter: 600
    bolt_circle: 555
    bolt_holes: 20
    bolt_hole: 26
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 1880, reversing_fatigue: 900, capacity_factor: 115000, flange_offset: 370, variants: &designs [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no}]}
      - {variant: 10°, max_angle: 10, functional_limit: 1620, reversing_fatigue: 780, capacity_factor: 144000, flange_offset: 370, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 1430, reversing_fatigue: 680, capacity_factor: 154000, flange_offset: 390, variants: *designs}
  - name: 498.05
    swing_diameter: 650
    flange_diameter: 650
    bolt_circle: 605
    bolt_holes: 20
    bolt_hole: 26
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 2340, reversing_fatigue: 1120, capacity_factor: 224000, flange_offset: 390, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 2080, reversing_fatigue: 1000, capacity_factor: 322000, flange_offset: 390, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 1750, reversing_fatigue: 840, capacity_factor: 343000, flange_offset: 410, variants: *designs}
  - name: 498.10
    swing_diameter: 700
    flange_diameter: 700
    bolt_circle: 655
    bolt_holes: 24
    bolt_hole: 26
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 3000, reversing_fatigue: 1430, capacity_factor: 530000, flange_offset: 420, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 2600, reversing_fatigue: 1250, capacity_factor: 684000, flange_offset: 420, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 2200, reversing_fatigue: 1050, capacity_factor: 720000, flange_offset: 440, variants: *designs}
  - name: 498.15
    swing_diameter: 750
    flange_diameter: 750
    bolt_circle: 695
    bolt_holes: 24
    bolt_hole: 32
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 3640, reversing_fatigue: 1750, capacity_factor: 1090000, flange_offset: 460, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 3100, reversing_fatigue: 1500, capacity_factor: 1350000, flange_offset: 460, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 2700, reversing_fatigue: 1300, capacity_factor: 1430000, flange_offset: 480, variants: *designs}
  - name: 498.20
    swing_diameter: 800
    flange_diameter: 800
    bolt_circle: 745
    bolt_holes: 24
    bolt_hole: 32
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 4420, reversing_fatigue: 2120, capacity_factor: 1690000, flange_offset: 480, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 3800, reversing_fatigue: 1850, capacity_factor: 2140000, flange_offset: 480, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 3300, reversing_fatigue: 1600, capacity_factor: 2550000, flange_offset: 500, variants: *designs}
  - name: 498.25
    swing_diameter: 850
    flange_diameter: 850
    bolt_circle: 785
    bolt_holes: 24
    bolt_hole: 38
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 5300, reversing_fatigue: 2550, capacity_factor: 3260000, flange_offset: 530, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 4500, reversing_fatigue: 2200, capacity_factor: 4010000, flange_offset: 530, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 4050, reversing_fatigue: 1950, capacity_factor: 4681000, flange_offset: 555, variants: *designs}
  - name: 498.30
    swing_diameter: 900
    flange_diameter: 900
    bolt_circle: 835
    bolt_holes: 24
    bolt_hole: 38
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 6300, reversing_fatigue: 3050, capacity_factor: 7050000, flange_offset: 555, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 5400, reversing_fatigue: 2650, capacity_factor: 7860000, flange_offset: 555, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 4700, reversing_fatigue: 2250, capacity_factor: 8290000, flange_offset: 580, variants: *designs}
  - name: 498.35
    swing_diameter: 950
    flange_diameter: 950
    bolt_circle: 885
    bolt_holes: 24
    bolt_hole: 38
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 7400, reversing_fatigue: 3500, capacity_factor: 9710000, flange_offset: 580, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 6500, reversing_fatigue: 3100, capacity_factor: 10700000, flange_offset: 580, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 5600, reversing_fatigue: 2700, capacity_factor: 14240000, flange_offset: 610, variants: *designs}
  - name: 498.40
    swing_diameter: 1000
    flange_diameter: 1000
    bolt_circle: 925
    bolt_holes: 20
    bolt_hole: 44
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 8700, reversing_fatigue: 4200, capacity_factor: 16100000, flange_offset: 625, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 7500, reversing_fatigue: 3600, capacity_factor: 17400000, flange_offset: 625, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 6500, reversing_fatigue: 3100, capacity_factor: 23780000, flange_offset: 655, variants: *designs}
  - name: 498.45
    swing_diameter: 1050
    flange_diameter: 1050
    bolt_circle: 975
    bolt_holes: 20
    bolt_hole: 44
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 10000, reversing_fatigue: 4800, capacity_factor: 24400000, flange_offset: 645, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 8700, reversing_fatigue: 4200, capacity_factor: 28710000, flange_offset: 645, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 7500, reversing_fatigue: 3600, capacity_factor: 38730000, flange_offset: 675, variants: *designs}
  - name: 498.50
    swing_diameter: 1100
    flange_diameter: 1100
    bolt_circle: 1025
    bolt_holes: 20
    bolt_hole: 44
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 11500, reversing_fatigue: 5500, capacity_factor: 36400000, flange_offset: 670, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 10000, reversing_fatigue: 4800, capacity_factor: 42630000, flange_offset: 670, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 8600, reversing_fatigue: 4100, capacity_factor: 61670000, flange_offset: 700, variants: *designs}
  - name: 498.55
    swing_diameter: 1150
    flange_diameter: 1150
    bolt_circle: 1065
    bolt_holes: 20
    bolt_hole: 50
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 13200, reversing_fatigue: 6300, capacity_factor: 56300000, flange_offset: 715, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 11400, reversing_fatigue: 5500, capacity_factor: 70800000, flange_offset: 715, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 9900, reversing_fatigue: 4700, capacity_factor: 96190000, flange_offset: 745, variants: *designs}
  - name: 498.60
    swing_diameter: 1200
    flange_diameter: 1200
    bolt_circle: 1115
    bolt_holes: 20
    bolt_hole: 50
    flange_connection: Hirth serration
    variants:
      - {variant: 5°, max_angle: 5, functional_limit: 15000, reversing_fatigue: 7200, capacity_factor: 89900000, flange_offset: 740, variants: *designs}
      - {variant: 10°, max_angle: 10, functional_limit: 13000, reversing_fatigue: 6200, capacity_factor: 102000000, flange_offset: 740, variants: *designs}
      - {variant: 15°, max_angle: 15, functional_limit: 11200, reversing_fatigue: 5400, capacity_factor: 147200000, flange_offset: 775, variants: *designs}
