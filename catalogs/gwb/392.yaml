format: 1
family: gwb
order: 5
source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 392/393

series:
  - name: 392.50
    functional_limit: 70
    reversing_fatigue: 23
    capacity_factor: 7.6
    max_angle: 15
    swing_diameter: 225
    spline_diameter: 115
    spline_coating: steel
    flange_connection: face key
    flange_diameter: 225
    flange_offset: 145
    bolt_circle: 196
    bolt_holes: 8
    bolt_hole: 17
    spigot: 105
    tubes: [{size: 167.7 x 9.8 mm}]
    tube_weight: 38.2
    tube_inertia: 0.239
    tube_stiffness: 2430000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 890, slip: 100, weight: 129, inertia: 1.02, stiffness: 950000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1010, slip: 200, weight: 171,
         inertia: {value: 1.36, basis: estimate, note: &by_weight "No inertia is published; the highest for this size and flange, raised in proportion to the weight."}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 660, slip: 0, weight: 101,
         inertia: {value: 1.02, basis: estimate, note: &as_highest "No inertia is published; the highest that is published for this size and flange."}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 863, longest_compressed: 863, slip: 100, weight: 130,
         inertia: {value: 1.03, basis: estimate, note: *by_weight}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 830, longest_compressed: 830, slip: 70, weight: 124,
         inertia: {value: 1.02, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 770, longest_compressed: 770, slip: 65, weight: 123,
         inertia: {value: 1.02, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 580, longest_compressed: 580, slip: 0, weight: 94,
         inertia: {value: 1.08, basis: estimate, note: &four_flanges "No inertia is published; that of the size's design with slip, plus two more flanges as steel discs A/15 thick."}}
  - name: 392.55
    functional_limit: 105
    reversing_fatigue: 36
    capacity_factor: 25.2
    max_angle: 15
    swing_diameter: 250
    spline_diameter: 150
    spline_coating: steel
    flange_connection: face key
    flange_diameter: 250
    flange_offset: 165
    bolt_circle: 218
    bolt_holes: 8
    bolt_hole: 19
    spigot: 105
    tubes: [{size: 218.2 x 8.7 mm}]
    tube_weight: 45
    tube_inertia: 0.494
    tube_stiffness: 5060000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1010, slip: 135, weight: 214, inertia: 1.43, stiffness: 1420000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1110, slip: 220, weight: 275,
         inertia: {value: 1.84, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 740, slip: 0, weight: 156,
         inertia: {value: 1.43, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 983, longest_compressed: 983, slip: 135, weight: 210,
         inertia: {value: 1.43, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 920, longest_compressed: 920, slip: 75, weight: 204,
         inertia: {value: 1.43, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 865, longest_compressed: 865, slip: 75, weight: 197,
         inertia: {value: 1.43, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 660, longest_compressed: 660, slip: 0, weight: 145,
         inertia: {value: 1.54, basis: estimate, note: *four_flanges}}
  - name: 392.60
    functional_limit: 150
    reversing_fatigue: 53
    capacity_factor: 82.6
    max_angle: 15
    swing_diameter: 285
    spline_diameter: 150
    spline_coating: steel
    flange_connection: face key
    flange_diameter: 285
    flange_offset: 180
    bolt_circle: 245
    bolt_holes: 8
    bolt_hole: 21
    spigot: 125
    tubes: [{size: 219 x 13.3 mm}]
    tube_weight: 67.5
    tube_inertia: 0.716
    tube_stiffness: 7300000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1090, slip: 135, weight: 272, inertia: 2.23, stiffness: 2360000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1190, slip: 220, weight: 331,
         inertia: {value: 2.72, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 820, slip: 0, weight: 215,
         inertia: {value: 2.23, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1063, longest_compressed: 1063, slip: 135, weight: 269,
         inertia: {value: 2.23, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 1000, longest_compressed: 1000, slip: 75, weight: 263,
         inertia: {value: 2.23, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 945, longest_compressed: 945, slip: 75, weight: 260,
         inertia: {value: 2.23, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 720, longest_compressed: 720, slip: 0, weight: 207,
         inertia: {value: 2.43, basis: estimate, note: *four_flanges}}
  - name: 392.65
    functional_limit: 215
    reversing_fatigue: 75
    capacity_factor: 261
    max_angle: 15
    swing_diameter: 315
    spline_diameter: 185
    spline_coating: steel
    flange_connection: face key
    flange_diameter: 315
    flange_offset: 205
    bolt_circle: 280
    bolt_holes: 10
    bolt_hole: 23
    spigot: 130
    tubes: [{size: 273 x 11.6 mm}]
    tube_weight: 74.8
    tube_inertia: 1.28
    tube_stiffness: 13000000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1240, slip: 170, weight: 406, inertia: 3.80, stiffness: 3100000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1325, slip: 250, weight: 515,
         inertia: {value: 4.83, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 920, slip: 0, weight: 301,
         inertia: {value: 3.8, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1205, longest_compressed: 1205, slip: 170, weight: 402,
         inertia: {value: 3.8, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 1130, longest_compressed: 1130, slip: 95, weight: 375,
         inertia: {value: 3.8, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 1060, longest_compressed: 1060, slip: 85, weight: 371,
         inertia: {value: 3.8, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 820, longest_compressed: 820, slip: 0, weight: 288,
         inertia: {value: 4.12, basis: estimate, note: *four_flanges}}
  - name: 392.70
    functional_limit: 295
    reversing_fatigue: 102
    capacity_factor: 684
    max_angle: 15
    swing_diameter: 350
    spline_diameter: 185
    spline_coating: steel
    flange_connection: face key
    flange_diameter: 350
    flange_offset: 225
    bolt_circle: 310
    bolt_holes: 10
    bolt_hole: 23
    spigot: 155
    tubes: [{size: 273 x 19 mm}]
    tube_weight: 119
    tube_inertia: 1.93
    tube_stiffness: 19600000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1310, slip: 170, weight: 493, inertia: 6.5, stiffness: 4400000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1395, slip: 250, weight: 603,
         inertia: {value: 7.96, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 990, slip: 0, weight: 389,
         inertia: {value: 6.5, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1275, longest_compressed: 1275, slip: 170, weight: 487,
         inertia: {value: 6.5, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 1200, longest_compressed: 1200, slip: 95, weight: 466,
         inertia: {value: 6.5, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 1130, longest_compressed: 1130, slip: 85, weight: 457,
         inertia: {value: 6.5, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 900, longest_compressed: 900, slip: 0, weight: 391,
         inertia: {value: 7.04, basis: estimate, note: *four_flanges}}
  - name: 393.75
    functional_limit: 390
    reversing_fatigue: 140
    capacity_factor: 1700
    max_angle: 10
    swing_diameter: 390
    spline_diameter: 185
    spline_coating: steel
    flange_connection: face key
    flange_diameter: 390
    flange_offset: 205
    bolt_circle: 345
    bolt_holes: 10
    bolt_hole: 25
    spigot: 170
    tubes: [{size: 273 x 36 mm}]
    tube_weight: 210.4
    tube_inertia: 3.02
    tube_stiffness: 30800000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1430, slip: 170, weight: 732, inertia: 11.72, stiffness: 5190000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1570, slip: 310, weight: 796,
         inertia: {value: 12.8, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 977, slip: 0, weight: 538,
         inertia: {value: 11.72, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1363, longest_compressed: 1363, slip: 170, weight: 718,
         inertia: {value: 11.72, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 1300, longest_compressed: 1300, slip: 90, weight: 641,
         inertia: {value: 11.72, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 1200, longest_compressed: 1200, slip: 70, weight: 602,
         inertia: {value: 11.72, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 820, longest_compressed: 820, slip: 0, weight: 485,
         inertia: {value: 12.7, basis: estimate, note: *four_flanges}}
  - name: 393.80
    functional_limit: 580
    reversing_fatigue: 220
    capacity_factor: 7070
    max_angle: 10
    swing_diameter: 435
    spline_diameter: 210
    spline_coating: steel
    flange_connection: face key
    flange_diameter: 435
    flange_offset: 235
    bolt_circle: 385
    bolt_holes: 16
    bolt_hole: 28
    spigot: 190
    tubes: [{size: 323.9 x 36 mm}]
    tube_weight: 255.6
    tube_inertia: 5.38
    tube_stiffness: 54800000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1620, slip: 170, weight: 1055, inertia: 17.84, stiffness: 7860000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1780, slip: 330, weight: 1158,
         inertia: {value: 19.6, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1110, slip: 0, weight: 748,
         inertia: {value: 17.84, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1550, longest_compressed: 1550, slip: 170, weight: 1037,
         inertia: {value: 17.84, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 1400, longest_compressed: 1400, slip: 90, weight: 876,
         inertia: {value: 17.84, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 1300, longest_compressed: 1300, slip: 70, weight: 832,
         inertia: {value: 17.84, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 940, longest_compressed: 940, slip: 0, weight: 653,
         inertia: {value: 19.5, basis: estimate, note: *four_flanges}}
  - name: 393.85
    functional_limit: 750
    reversing_fatigue: 285
    capacity_factor: 15600
    max_angle: 10
    swing_diameter: 480
    spline_diameter: 210
    spline_coating: steel
    flange_connection: face key
    flange_diameter: 480
    flange_offset: 265
    bolt_circle: 425
    bolt_holes: 16
    bolt_hole: 31
    spigot: 205
    tubes: [{size: 355.6 x 40 mm}]
    tube_weight: 311.3
    tube_inertia: 7.87
    tube_stiffness: 80300000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1820, slip: 190, weight: 1468, inertia: 25.21, stiffness: 9440000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1975, slip: 345, weight: 1589,
         inertia: {value: 27.3, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1240, slip: 0, weight: 1052,
         inertia: {value: 25.21, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1750, longest_compressed: 1750, slip: 190, weight: 1446,
         inertia: {value: 25.21, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 1630, longest_compressed: 1630, slip: 100, weight: 1171,
         inertia: {value: 25.21, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 1520, longest_compressed: 1520, slip: 80, weight: 1116,
         inertia: {value: 25.21, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 1060, longest_compressed: 1060, slip: 0, weight: 922,
         inertia: {value: 27.9, basis: estimate, note: *four_flanges}}
  - name: 393.90
    functional_limit: 1150
    reversing_fatigue: 435
    capacity_factor: 62600
    max_angle: 10
    swing_diameter: 550
    spline_diameter: 240
    spline_coating: steel
    flange_connection: face key
    flange_diameter: 550
    flange_offset: 290
    bolt_circle: 492
    bolt_holes: 16
    bolt_hole: 31
    spigot: 250
    tubes: [{size: 406.4 x 45 mm}]
    tube_weight: 401.1
    tube_inertia: 13.3
    tube_stiffness: 136000000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 2035, slip: 210, weight: 2209, inertia: 40.76, stiffness: 14300000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 2190, slip: 365, weight: 2367,
         inertia: {value: 43.7, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1380, slip: 0, weight: 1600,
         inertia: {value: 40.76, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1955, longest_compressed: 1955, slip: 210, weight: 2177,
         inertia: {value: 40.76, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 1770, longest_compressed: 1770, slip: 100, weight: 1717,
         inertia: {value: 40.76, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 1680, longest_compressed: 1680, slip: 80, weight: 1657,
         inertia: {value: 40.76, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 1160, longest_compressed: 1160, slip: 0, weight: 1443,
         inertia: {value: 46, basis: estimate, note: *four_flanges}}
