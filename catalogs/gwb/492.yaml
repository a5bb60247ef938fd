# Designs 0.02, 9.02 and 9.03 are made too, but their lengths are not published.
format: 1
family: gwb
order: 6
source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 492

series:
  - name: 492.60
    capacity_factor: 107
    swing_diameter: 285
    spline_diameter: 185
    flange_diameter: 285
    flange_offset: 200
    bolt_circle: 255
    bolt_holes: 10
    bolt_hole: 15
    tubes: [{size: 244.5 x 22.2 mm}]
    tube_weight: 121
    tube_inertia: 1.52
    tube_stiffness: 15500000
    spline_coating: steel
    flange_connection: Hirth serration
    max_angle: 7
    functional_limit: 210
    reversing_fatigue: 100
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1440, slip: 135, weight: 472, inertia: 4.16, stiffness: 3320000}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 940, slip: 0, weight: 311,
         inertia: {value: 4.16, basis: estimate, note: &as_highest "No inertia is published; the highest that is published for this size and flange."}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1380, longest_compressed: 1380, slip: 135, weight: 465,
         inertia: {value: 4.16, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 800, longest_compressed: 800, slip: 0, weight: 286,
         inertia: {value: 4.36, basis: estimate, note: &four_flanges "No inertia is published; that of the size's design with slip, plus two more flanges as steel discs A/15 thick."}}
  - name: 492.65
    capacity_factor: 332
    swing_diameter: 315
    spline_diameter: {value: 185, basis: corrected, printed: blank,
                      note: &spline_row "The row is shifted like that of the tubes; its seven splines are taken in order."}
    flange_diameter: 315
    flange_offset: 220
    bolt_circle: 280
    bolt_holes: 10
    bolt_hole: 17
    tubes: [{size: 244.5 x 28 mm, basis: corrected, printed: blank, note: &shifted "The row is shifted in the text; this size has the printed weight per metre."}]
    tube_weight: 149
    tube_inertia: 1.78
    tube_stiffness: 18200000
    spline_coating: steel
    flange_connection: Hirth serration
    max_angle: 7
    functional_limit: 250
    reversing_fatigue: 115
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1520, slip: 135, weight: 568, inertia: 5.16, stiffness: 4310000}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1020, slip: 0, weight: 407,
         inertia: {value: 5.16, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1460, longest_compressed: 1460, slip: 135, weight: 559,
         inertia: {value: 5.16, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 880, longest_compressed: 880, slip: 0, weight: 374,
         inertia: {value: 5.48, basis: estimate, note: *four_flanges}}
  - name: 492.70
    capacity_factor: 860
    swing_diameter: 350
    spline_diameter: {value: 210, basis: corrected, printed: 185 x 5, note: *spline_row}
    flange_diameter: 350
    flange_offset: 240
    bolt_circle: 315
    bolt_holes: 12
    bolt_hole: 17
    tubes: [{size: 273 x 30 mm, basis: corrected, printed: 244.5 x 28, note: *shifted}]
    tube_weight: 180
    tube_inertia: 2.69
    tube_stiffness: 27500000
    spline_coating: steel
    flange_connection: Hirth serration
    max_angle: 7
    functional_limit: 340
    reversing_fatigue: 160
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1680, slip: 150, weight: 788, inertia: 7.73, stiffness: 5970000}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1130, slip: 0, weight: 557,
         inertia: {value: 7.73, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1620, longest_compressed: 1620, slip: 150, weight: 777,
         inertia: {value: 7.73, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 960, longest_compressed: 960, slip: 0, weight: 514,
         inertia: {value: 8.27, basis: estimate, note: *four_flanges}}
  - name: 492.75
    capacity_factor: 2060
    swing_diameter: 390
    spline_diameter: 210
    flange_diameter: 390
    flange_offset: 260
    bolt_circle: 350
    bolt_holes: 12
    bolt_hole: 19
    tubes: [{size: 323.9 x 36 mm, basis: corrected, printed: 273 x 30, note: *shifted}]
    tube_weight: 255.6
    tube_inertia: 5.38
    tube_stiffness: 54800000
    spline_coating: steel
    flange_connection: Hirth serration
    variants:
      - {variant: 10°, max_angle: 10, functional_limit: 440, reversing_fatigue: 210, variants: [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1750, slip: 170, weight: 1025, inertia: 15, stiffness: 6760000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1220, slip: 0, weight: 819,
            inertia: {value: 15, basis: estimate, note: *as_highest}},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1700, longest_compressed: 1700, slip: 170, weight: 1010,
            inertia: {value: 15, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 1040, longest_compressed: 1040, slip: 0, weight: 780,
            inertia: {value: 16, basis: estimate, note: *four_flanges}}]}
      - {variant: 15°, max_angle: 15, functional_limit: 410, reversing_fatigue: 190, variants: [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1750, slip: 170, weight: 1025, inertia: 15, stiffness: 6760000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1220, slip: 0, weight: 819,
            inertia: {value: 15, basis: estimate, note: *as_highest}},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1700, longest_compressed: 1700, slip: 170, weight: 1010,
            inertia: {value: 15, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 1040, longest_compressed: 1040, slip: 0, weight: 780,
            inertia: {value: 16, basis: estimate, note: *four_flanges}}]}
  - name: 492.80
    capacity_factor: 7390
    swing_diameter: 435
    spline_diameter: 210
    flange_diameter: 435
    flange_offset: 280
    bolt_circle: 395
    bolt_holes: 16
    bolt_hole: 19
    tubes: [{size: 355.6 x 40 mm, basis: corrected, printed: 323.9 x 36, note: *shifted}]
    tube_weight: 311.3
    tube_inertia: 7.88
    tube_stiffness: 80300000
    spline_coating: steel
    flange_connection: Hirth serration
    variants:
      - {variant: 10°, max_angle: 10, functional_limit: 650, reversing_fatigue: 280, variants: [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1900, slip: 170, weight: 1355, inertia: 30.7, stiffness: 9700000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1320, slip: 0, weight: 1040,
            inertia: {value: 30.7, basis: estimate, note: *as_highest}},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1840, longest_compressed: 1840, slip: 170, weight: 1340,
            inertia: {value: 30.7, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 1120, longest_compressed: 1120, slip: 0, weight: 1000,
            inertia: {value: 32.4, basis: estimate, note: *four_flanges}}]}
      - {variant: 15°, max_angle: 15, functional_limit: 580, reversing_fatigue: 250, variants: [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1900, slip: 170, weight: 1355, inertia: 30.7, stiffness: 9700000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1320, slip: 0, weight: 1040,
            inertia: {value: 30.7, basis: estimate, note: *as_highest}},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1840, longest_compressed: 1840, slip: 170, weight: 1340,
            inertia: {value: 30.7, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 1120, longest_compressed: 1120, slip: 0, weight: 1000,
            inertia: {value: 32.4, basis: estimate, note: *four_flanges}}]}
  - name: 492.85
    capacity_factor: 17400
    swing_diameter: 480
    spline_diameter: {value: 240, basis: corrected, printed: 210 x 5, note: *spline_row}
    flange_diameter: 480
    flange_offset: 300
    bolt_circle: 445
    bolt_holes: 16
    bolt_hole: 21
    tubes: [{size: 406.4 x 40 mm, basis: corrected, printed: 355.6 x 40, note: *shifted}]
    tube_weight: 361.4
    tube_inertia: 12.28
    tube_stiffness: 125100000
    spline_coating: steel
    flange_connection: Hirth serration
    variants:
      - {variant: 10°, max_angle: 10, functional_limit: 850, reversing_fatigue: 400, variants: [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 2130, slip: 190, weight: 1873, inertia: 50.4, stiffness: 13640000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1450, slip: 0, weight: 1330,
            inertia: {value: 50.4, basis: estimate, note: *as_highest}},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 2050, longest_compressed: 2050, slip: 190, weight: 1850,
            inertia: {value: 50.4, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 1200, longest_compressed: 1200, slip: 0, weight: 1300,
            inertia: {value: 53.1, basis: estimate, note: *four_flanges}}]}
      - {variant: 15°, max_angle: 15, functional_limit: 770, reversing_fatigue: 360, variants: [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 2130, slip: 190, weight: 1873, inertia: 50.4, stiffness: 13640000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1450, slip: 0, weight: 1330,
            inertia: {value: 50.4, basis: estimate, note: *as_highest}},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 2050, longest_compressed: 2050, slip: 190, weight: 1850,
            inertia: {value: 50.4, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 1200, longest_compressed: 1200, slip: 0, weight: 1300,
            inertia: {value: 53.1, basis: estimate, note: *four_flanges}}]}
  - name: 492.90
    capacity_factor: 60120
    swing_diameter: 550
    spline_diameter: {value: 290, basis: corrected, printed: 240 x 5 and 290 x 8, note: *spline_row}
    flange_diameter: 550
    flange_offset: 330
    bolt_circle: 510
    bolt_holes: 16
    bolt_hole: 23
    tubes: [{size: 457 x 50 mm, basis: derived, printed: 406.4 x 40,
             note: The row is shifted in the text and this size is lost; it has the printed weight and inertia.}]
    tube_weight: 501.94
    tube_inertia: 21.1
    tube_stiffness: 215000000
    spline_coating: steel
    flange_connection: Hirth serration
    variants:
      - {variant: 10°, max_angle: 10, functional_limit: 1300, reversing_fatigue: 600, variants: [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 2415, slip: 210, weight: 2750, inertia: 92.7, stiffness: 19440000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1620, slip: 0, weight: 1880,
            inertia: {value: 92.7, basis: estimate, note: *as_highest}},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 2340, longest_compressed: 2340, slip: 210, weight: 2710,
            inertia: {value: 92.7, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 1320, longest_compressed: 1320, slip: 0, weight: 1830,
            inertia: {value: 97.9, basis: estimate, note: *four_flanges}}]}
      - {variant: 15°, max_angle: 15, functional_limit: 1170, reversing_fatigue: 540, variants: [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 2415, slip: 210, weight: 2750, inertia: 92.7, stiffness: 19440000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 1620, slip: 0, weight: 1880,
            inertia: {value: 92.7, basis: estimate, note: *as_highest}},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 2340, longest_compressed: 2340, slip: 210, weight: 2710,
            inertia: {value: 92.7, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 1320, longest_compressed: 1320, slip: 0, weight: 1830,
            inertia: {value: 97.9, basis: estimate, note: *four_flanges}}]}
