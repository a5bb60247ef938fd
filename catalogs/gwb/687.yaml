format: 1
family: gwb
order: 1
source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 687/688

series:
  - name: 687/688.15
    aliases: [687.15, 688.15]
    functional_limit: 2.4
    reversing_fatigue: 0.7
    plates_weaken: yes
    capacity_factor: 0.000179
    swing_diameter: 90
    spline_diameter: 36
    spline_coating: plastic
    flange_connection: friction
    max_angle: 25
    flange_diameter: 100
    flange_offset: 48
    bolt_circle: 84
    bolt_holes: 6
    bolt_hole: 8.25
    spigot: 57
    tubes: [{size: 63.5 x 2.4 mm}]
    tube_weight: 3.62
    tube_inertia: 0.0034
    tube_stiffness: 34000
    variants:
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 346, slip: 60, weight: 5.7, inertia: 0.0043, stiffness: 26000}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 221, slip: 0, weight: 4.1, inertia: 0.0038, stiffness: 44000}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 296, longest_compressed: 348, slip: 38, slip_at_longest: 90,
         weight: {value: 5.7, basis: estimate, note: &as_slip_tube "No weight is published; that of design 0.02 with the same flange."},
         inertia: {value: 0.0043, basis: estimate, note: &as_highest "No inertia is published; the highest that is published for this size and flange."}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 245, longest_compressed: 280, slip: 25, slip_at_longest: 60,
         weight: {value: 5.7, basis: estimate, note: *as_slip_tube},
         inertia: {value: 0.0043, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 192, longest_compressed: 192, slip: 0,
         weight: {value: 4.1, basis: estimate, note: &as_fixed_tube "No weight is published; that of design 0.03 with the same flange."},
         inertia: {value: 0.00533, basis: estimate, note: &four_flanges "No inertia is published; that of the size's design with slip, plus two more flanges as steel discs A/15 thick."}}
  - name: 687/688.20
    aliases: [687.20, 688.20]
    functional_limit: 3.5
    reversing_fatigue: 1.0
    plates_weaken: yes
    capacity_factor: 0.000539
    swing_diameter: 98
    spline_diameter: 40
    spline_coating: plastic
    flange_connection: friction
    max_angle: 25
    flange_diameter: 120
    flange_offset: 54
    bolt_circle: 101.5
    bolt_holes: 8
    bolt_hole: 10.25
    spigot: 75
    tubes: [{size: 76.2 x 2.4 mm}]
    tube_weight: 4.37
    tube_inertia: 0.0059
    tube_stiffness: 60000
    variants:
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 379, slip: 70, weight: 8.4, inertia: 0.0089, stiffness: 42000}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 239, slip: 0, weight: 5.8, inertia: 0.0085, stiffness: 86000}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 322, longest_compressed: 381, slip: 41, slip_at_longest: 100,
         weight: {value: 8.4, basis: estimate, note: *as_slip_tube},
         inertia: {value: 0.0089, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 274, longest_compressed: 317, slip: 27, slip_at_longest: 70,
         weight: {value: 8.4, basis: estimate, note: *as_slip_tube},
         inertia: {value: 0.0089, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 216, longest_compressed: 216, slip: 0,
         weight: {value: 5.8, basis: estimate, note: *as_fixed_tube},
         inertia: {value: 0.0115, basis: estimate, note: *four_flanges}}
  - name: 687/688.25
    aliases: [687.25, 688.25]
    functional_limit: 5
    reversing_fatigue: 1.6
    plates_weaken: yes
    capacity_factor: 0.00179
    swing_diameter: 113
    spline_diameter: 45
    spline_coating: plastic
    flange_connection: friction
    max_angle: 25
    flange_diameter: 120
    flange_offset: 70
    bolt_circle: 101.5
    bolt_holes: 8
    bolt_hole: 10.25
    spigot: 75
    tubes: [{size: 89 x 2.4 mm}]
    tube_weight: 5.13
    tube_inertia: 0.0096
    tube_stiffness: 98000
    variants:
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 458, slip: 100, weight: 12.0, inertia: 0.0144, stiffness: 71000}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 282, slip: 0, weight: 8.6, inertia: 0.0129, stiffness: 144000}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 361, longest_compressed: 425, slip: 36, slip_at_longest: 100,
         weight: {value: 12.0, basis: estimate, note: *as_slip_tube},
         inertia: {value: 0.0144, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 313, longest_compressed: 355, slip: 28, slip_at_longest: 70,
         weight: {value: 12.0, basis: estimate, note: *as_slip_tube},
         inertia: {value: 0.0144, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 280, longest_compressed: 280, slip: 0,
         weight: {value: 8.6, basis: estimate, note: *as_fixed_tube},
         inertia: {value: 0.017, basis: estimate, note: *four_flanges}}
  - name: 687/688.30
    aliases: [687.30, 688.30]
    functional_limit: 6.5
    reversing_fatigue: 1.9
    plates_weaken: yes
    capacity_factor: 0.00259
    swing_diameter: 127
    spline_diameter: 48
    spline_coating: plastic
    flange_connection: friction
    variants:
      - {variant: flange 120, max_angle: 25, flange_diameter: 120, flange_offset: 72, bolt_circle: 101.5, bolt_holes: 8, bolt_hole: 10.25, spigot: 75,
         tubes: [{size: 90 x 3 mm}], tube_weight: 6.44, tube_inertia: 0.0122, tube_stiffness: 125000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 492, slip: 110, weight: 13, inertia: 0.0245, stiffness: 78000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 310, slip: 0, weight: 8.6, inertia: 0.0238, stiffness: 174000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 379, longest_compressed: 453, slip: 36, slip_at_longest: 110,
            weight: {value: 13, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.0245, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 331, longest_compressed: 397, slip: 29, slip_at_longest: 95,
            weight: {value: 13, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.0245, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 288, longest_compressed: 288, slip: 0,
            weight: {value: 8.6, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.0271, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 150, max_angle: 25, flange_diameter: 150, flange_offset: 78, bolt_circle: 130, bolt_holes: 8, bolt_hole: 12.25, spigot: 90,
         tubes: [{size: 90 x 3 mm}], tube_weight: 6.44, tube_inertia: 0.0122, tube_stiffness: 125000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 504, slip: 110, weight: 14.2, inertia: 0.0245, stiffness: 78000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 322, slip: 0, weight: 9.8, inertia: 0.0238, stiffness: 174000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 391, longest_compressed: 465, slip: 36, slip_at_longest: 110,
            weight: {value: 14.2, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.0245, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 343, longest_compressed: 409, slip: 29, slip_at_longest: 95,
            weight: {value: 14.2, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.0245, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 312, longest_compressed: 312, slip: 0,
            weight: {value: 9.8, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.0324, basis: estimate, note: *four_flanges}}]}
  - name: 687/688.35
    aliases: [687.35, 688.35]
    functional_limit: 10
    reversing_fatigue: 2.9
    plates_weaken: yes
    capacity_factor: 0.0128
    swing_diameter: 144
    spline_diameter: 54
    spline_coating: plastic
    flange_connection: friction
    variants:
      - {variant: flange 150, max_angle: 25, flange_diameter: 150, flange_offset: 95, bolt_circle: 130, bolt_holes: 8, bolt_hole: 12.1, spigot: 90,
         tubes: [{size: 100 x 3 mm}], tube_weight: 7.18, tube_inertia: 0.0169, tube_stiffness: 172000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 582, slip: 110, weight: 24.0, inertia: 0.043, stiffness: 118000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 379, slip: 0, weight: 18.0, inertia: 0.04, stiffness: 181000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 510, longest_compressed: 550, slip: 70, slip_at_longest: 110,
            weight: {value: 24.0, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.043, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 419, longest_compressed: 484, slip: 45, slip_at_longest: 110,
            weight: {value: 24.0, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.043, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 380, longest_compressed: 380, slip: 0,
            weight: {value: 18.0, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.0509, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 180, max_angle: 25, flange_diameter: 180, flange_offset: 90, bolt_circle: 155.5, bolt_holes: 8, bolt_hole: 14.1, spigot: 110,
         tubes: [{size: 100 x 3 mm}], tube_weight: 7.18, tube_inertia: 0.0169, tube_stiffness: 172000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 572, slip: 110, weight: 25.6,
            inertia: {value: 0.056, basis: estimate, note: &other_flange "No inertia is published for this flange and angle; the size's highest, with any extra weight at the flange's rim."}},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 369, slip: 0, weight: 19.6,
            inertia: {value: 0.056, basis: estimate, note: *other_flange}},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 500, longest_compressed: 540, slip: 70, slip_at_longest: 110,
            weight: {value: 25.6, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.056, basis: estimate, note: *other_flange}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 409, longest_compressed: 474, slip: 45, slip_at_longest: 110,
            weight: {value: 25.6, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.056, basis: estimate, note: *other_flange}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 360, longest_compressed: 360, slip: 0,
            weight: {value: 19.6, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.0754, basis: estimate, note: *four_flanges}}]}
  - name: 687/688.40
    aliases: [687.40, 688.40]
    functional_limit: 14
    reversing_fatigue: 4.4
    plates_weaken: yes
    capacity_factor: 0.0422
    swing_diameter: 160
    spline_diameter: 62
    spline_coating: plastic
    flange_connection: friction
    variants:
      - {variant: flange 150, max_angle: 25, flange_diameter: 150, flange_offset: 102, bolt_circle: 130, bolt_holes: 8, bolt_hole: 12.1, spigot: 90,
         tubes: [{size: 120 x 3 mm}], tube_weight: 8.66, tube_inertia: 0.0296, tube_stiffness: 302000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 586, slip: 110, weight: 28.7, inertia: 0.0676, stiffness: 217000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 423, slip: 0, weight: 22.8, inertia: 0.066, stiffness: 335000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 505, longest_compressed: 545, slip: 70, slip_at_longest: 110,
            weight: {value: 28.7, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.0676, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 441, longest_compressed: 506, slip: 45, slip_at_longest: 110,
            weight: {value: 28.7, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.0676, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 408, longest_compressed: 408, slip: 0,
            weight: {value: 22.8, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.0755, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 150 44°, max_angle: 44, flange_diameter: 150, flange_offset: 102, bolt_circle: 130, bolt_holes: 8, bolt_hole: 12.1, spigot: 90,
         tubes: [{size: 100 x 4.5 mm}], tube_weight: 10.6, tube_inertia: 0.0242, tube_stiffness: 247000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 693, slip: 180, weight: 30.3, inertia: 0.0706, stiffness: 161000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 449, slip: 0, weight: 21.0, inertia: 0.0628, stiffness: 278000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 525, longest_compressed: 645, slip: 60, slip_at_longest: 180,
            weight: {value: 30.3, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.0706, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 408, longest_compressed: 408, slip: 0,
            weight: {value: 21.0, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.0785, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 180, max_angle: 25, flange_diameter: 180, flange_offset: 102, bolt_circle: 155.5, bolt_holes: 8, bolt_hole: 14.1, spigot: 110,
         tubes: [{size: 120 x 3 mm}], tube_weight: 8.66, tube_inertia: 0.0296, tube_stiffness: 302000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 586, slip: 110, weight: 29.4, inertia: 0.0776, stiffness: 217000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 423, slip: 0, weight: 23.4, inertia: 0.076, stiffness: 335000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 505, longest_compressed: 545, slip: 70, slip_at_longest: 110,
            weight: {value: 29.4, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.0776, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 441, longest_compressed: 506, slip: 45, slip_at_longest: 110,
            weight: {value: 29.4, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.0776, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 408, longest_compressed: 408, slip: 0,
            weight: {value: 23.4, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.0971, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 180 44°, max_angle: 44, flange_diameter: 180, flange_offset: 102, bolt_circle: 155.5, bolt_holes: 8, bolt_hole: 14.1, spigot: 110,
         tubes: [{size: 100 x 4.5 mm}], tube_weight: 10.6, tube_inertia: 0.0242, tube_stiffness: 247000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 693, slip: 180, weight: 30.9, inertia: 0.0806, stiffness: 161000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 449, slip: 0, weight: 21.6, inertia: 0.0728, stiffness: 278000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 525, longest_compressed: 645, slip: 60, slip_at_longest: 180,
            weight: {value: 30.9, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.0806, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 408, longest_compressed: 408, slip: 0,
            weight: {value: 21.6, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.101, basis: estimate, note: *four_flanges}}]}
  - name: 687/688.45
    aliases: [687.45, 688.45]
    functional_limit: 17
    reversing_fatigue: 5.1
    plates_weaken: yes
    capacity_factor: 0.104
    swing_diameter: 174
    spline_diameter: 68
    spline_coating: plastic
    flange_connection: friction
    variants:
      - {variant: flange 180, max_angle: 25, flange_diameter: 180, flange_offset: 95, bolt_circle: 155.5, bolt_holes: 8, bolt_hole: 14.1, spigot: 110,
         tubes: [{size: 120 x 4 mm}], tube_weight: 11.44, tube_inertia: 0.0385, tube_stiffness: 393000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 595, slip: 110, weight: 35.7, inertia: 0.1002, stiffness: 310000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 425, slip: 0, weight: 28.0, inertia: 0.0954, stiffness: 482000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 517, longest_compressed: 557, slip: 70, slip_at_longest: 110,
            weight: {value: 35.7, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.1002, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 447, longest_compressed: 507, slip: 50, slip_at_longest: 110,
            weight: {value: 35.7, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.1002, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 380, longest_compressed: 380, slip: 0,
            weight: {value: 28.0, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.12, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 180 35°, max_angle: 35, flange_diameter: 180, flange_offset: 95, bolt_circle: 155.5, bolt_holes: 8, bolt_hole: 14.1, spigot: 110,
         tubes: [{size: 110 x 5 mm}], tube_weight: 12.95, tube_inertia: 0.0357, tube_stiffness: 365000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 703, slip: 180, weight: 38.4, inertia: 0.1242, stiffness: 218000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 425, slip: 0, weight: 27.8, inertia: 0.0976, stiffness: 371000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 538, longest_compressed: 658, slip: 60, slip_at_longest: 180,
            weight: {value: 38.4, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.1242, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 380, longest_compressed: 380, slip: 0,
            weight: {value: 27.8, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.144, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 225, max_angle: 25, flange_diameter: 225, flange_offset: 90, bolt_circle: 196, bolt_holes: 8, bolt_hole: 16.1, spigot: 140,
         tubes: [{size: 120 x 4 mm}], tube_weight: 11.44, tube_inertia: 0.0385, tube_stiffness: 393000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 585, slip: 110, weight: 37.7, inertia: 0.1342, stiffness: 310000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 415, slip: 0, weight: 30, inertia: 0.1294, stiffness: 482000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 507, longest_compressed: 547, slip: 70, slip_at_longest: 110,
            weight: {value: 37.7, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.1342, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 437, longest_compressed: 497, slip: 50, slip_at_longest: 110,
            weight: {value: 37.7, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.1342, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 360, longest_compressed: 360, slip: 0,
            weight: {value: 30, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.194, basis: estimate, note: *four_flanges}}]}
  - name: 687/688.55
    aliases: [687.55, 688.55]
    functional_limit: 25
    reversing_fatigue: 7.3
    plates_weaken: yes
    capacity_factor: 0.236
    swing_diameter: 178
    spline_diameter: 78
    spline_coating: plastic
    flange_connection: friction
    variants:
      - {variant: flange 180, max_angle: 25, flange_diameter: 180, flange_offset: 115, bolt_circle: 155.5, bolt_holes: 10, bolt_hole: 16.1, spigot: 110,
         tubes: [{size: 120 x 6 mm}], tube_weight: 16.86, tube_inertia: 0.055, tube_stiffness: 560000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 662, slip: 110, weight: 44.0, inertia: 0.131, stiffness: 405000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 475, slip: 0, weight: 33.1, inertia: 0.1176, stiffness: 539000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 587, longest_compressed: 617, slip: 70, slip_at_longest: 100,
            weight: {value: 44.0, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.131, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 513, longest_compressed: 563, slip: 50, slip_at_longest: 110,
            weight: {value: 44.0, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.131, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 460, longest_compressed: 460, slip: 0,
            weight: {value: 33.1, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.151, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 180 35°, max_angle: 35, flange_diameter: 180, flange_offset: 115, bolt_circle: 155.5, bolt_holes: 10, bolt_hole: 16.1, spigot: 110,
         tubes: [{size: 120 x 6 mm}], tube_weight: 16.86, tube_stiffness: 560000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 681, slip: 110, weight: 49.2,
            inertia: {value: 0.169, basis: estimate, note: *other_flange}},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 495, slip: 0, weight: {value: 49.2, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.169, basis: estimate, note: *other_flange}},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 606, longest_compressed: 636, slip: 70, slip_at_longest: 100,
            weight: {value: 49.2, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.169, basis: estimate, note: *other_flange}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 460, longest_compressed: 460, slip: 0,
            weight: {value: 49.2, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.189, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 225, max_angle: 25, flange_diameter: 225, flange_offset: 95, bolt_circle: 196, bolt_holes: 8, bolt_hole: 16.1, spigot: 140,
         tubes: [{size: 120 x 6 mm}], tube_weight: 16.86, tube_inertia: 0.055, tube_stiffness: 560000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 622, slip: 110, weight: 47.0, inertia: 0.151, stiffness: 405000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 435, slip: 0, weight: 36.1, inertia: 0.1376, stiffness: 539000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 547, longest_compressed: 577, slip: 70, slip_at_longest: 100,
            weight: {value: 47.0, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.151, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 473, longest_compressed: 523, slip: 50, slip_at_longest: 110,
            weight: {value: 47.0, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.151, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 380, longest_compressed: 380, slip: 0,
            weight: {value: 36.1, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.211, basis: estimate, note: *four_flanges}}]}
  - name: 687/688.65
    aliases: [687.65, 688.65]
    functional_limit: 35
    reversing_fatigue: 11
    plates_weaken: yes
    capacity_factor: 0.837
    swing_diameter: 204
    spline_diameter: 88
    spline_coating: plastic
    flange_connection: friction
    variants:
      - {variant: flange 180, max_angle: 25, flange_diameter: 180, flange_offset: 110, bolt_circle: 155.5, bolt_holes: 10, bolt_hole: 16.1, spigot: 110,
         tubes: [{size: 142 x 6 mm}], tube_weight: 20.12, tube_inertia: 0.0932, tube_stiffness: 950000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 686, slip: 110, weight: 60.6, inertia: 0.2224, stiffness: 563000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 491, slip: 0, weight: 47.3, inertia: 0.2032, stiffness: 717000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 601, longest_compressed: 641, slip: 70, slip_at_longest: 110,
            weight: {value: 60.6, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.2224, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 524, longest_compressed: 584, slip: 50, slip_at_longest: 110,
            weight: {value: 60.6, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.2224, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 440, longest_compressed: 440, slip: 0,
            weight: {value: 47.3, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.242, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 225, max_angle: 25, flange_diameter: 225, flange_offset: 110, bolt_circle: 196, bolt_holes: 8, bolt_hole: 16.1, spigot: 140,
         tubes: [{size: 142 x 6 mm}], tube_weight: 20.12, tube_inertia: 0.0932, tube_stiffness: 950000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 686, slip: 110, weight: 64.6, inertia: 0.2614, stiffness: 563000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no,
            shortest: {value: 491, basis: derived, note: "The cell is lost in the text; the 180 mm flange's, whose other lengths are all the same."}, slip: 0,
            weight: 51.3, inertia: 0.2422, stiffness: 717000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 601, longest_compressed: 641, slip: 70, slip_at_longest: 110,
            weight: {value: 64.6, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.2614, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 524, longest_compressed: 584, slip: 50, slip_at_longest: 110,
            weight: {value: 64.6, basis: estimate, note: *as_slip_tube},
            inertia: {value: 0.2614, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 440, longest_compressed: 440, slip: 0,
            weight: {value: 51.3, basis: estimate, note: *as_fixed_tube},
            inertia: {value: 0.321, basis: estimate, note: *four_flanges}}]}
