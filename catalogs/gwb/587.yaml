# The two columns of 587.60 differ only in their dowel pin holes, so they are one here; the pins are listed as hardware.
# Design 9.01 is entered in its shortest length alone, since no longest is published.
format: 1
family: gwb
order: 2
source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 587 (design 9.06 from series 587/190 Super short designs)

series:
  - name: 587.50
    functional_limit: 43
    reversing_fatigue: 13
    capacity_factor: 1.84
    max_angle: 24
    swing_diameter: 215
    spline_diameter: 90
    flange_connection: friction
    variants:
      - {variant: flange 225, flange_diameter: 225, flange_offset: 108, bolt_circle: 196, bolt_holes: 8, bolt_hole: 16.1, spigot: 140, spline_coating: plastic,
         tubes: [{size: 144 x 7 mm}], tube_weight: 23.7, tube_inertia: 0.111, tube_stiffness: 1133000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 800, slip: 110, weight: 86, inertia: 0.325, stiffness: 529000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 540, slip: 0, weight: 72, inertia: 0.270, stiffness: 720000},
           {variant: design 9.03 550, design: 9.03, tubular: no, has_slip: yes, shortest: 550, longest_compressed: 550, slip: 60, weight: 61,
            inertia: {value: 0.325, basis: estimate, note: &as_highest "No inertia is published; the highest that is published for this size and flange."}},
           {variant: design 9.03 600, design: 9.03, tubular: no, has_slip: yes, shortest: 600, longest_compressed: 600, slip: 75, weight: 66,
            inertia: {value: 0.325, basis: estimate, note: *as_highest}},
           {variant: design 9.03 650, design: 9.03, tubular: no, has_slip: yes, shortest: 650, longest_compressed: 650, slip: 90, weight: 68,
            inertia: {value: 0.325, basis: estimate, note: *as_highest}},
           {variant: design 9.03 696, design: 9.03, tubular: no, has_slip: yes, shortest: 696, longest_compressed: 696, slip: 110, weight: 70,
            inertia: {value: 0.325, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 432, longest_compressed: 432, slip: 0, weight: 58,
            inertia: {value: 0.385, basis: estimate, note: &four_flanges "No inertia is published; that of the size's design with slip, plus two more flanges as steel discs A/15 thick."}}]}
      - {variant: flange 250, flange_diameter: 250, flange_offset: 108, bolt_circle: 218, bolt_holes: 8, bolt_hole: 18.1, spigot: 140, spline_coating: plastic,
         tubes: [{size: 144 x 7 mm}], tube_weight: 23.7, tube_inertia: 0.111, tube_stiffness: 1133000, variants: [
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 800, slip: 110, weight: 91, inertia: 0.361, stiffness: 529000},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 540, slip: 0, weight: 77, inertia: 0.306, stiffness: 720000},
           {variant: design 9.03 550, design: 9.03, tubular: no, has_slip: yes, shortest: 550, longest_compressed: 550, slip: 60, weight: 66,
            inertia: {value: 0.361, basis: estimate, note: *as_highest}},
           {variant: design 9.03 600, design: 9.03, tubular: no, has_slip: yes, shortest: 600, longest_compressed: 600, slip: 75, weight: 71,
            inertia: {value: 0.361, basis: estimate, note: *as_highest}},
           {variant: design 9.03 650, design: 9.03, tubular: no, has_slip: yes, shortest: 650, longest_compressed: 650, slip: 90, weight: 73,
            inertia: {value: 0.361, basis: estimate, note: *as_highest}},
           {variant: design 9.03 696, design: 9.03, tubular: no, has_slip: yes, shortest: 696, longest_compressed: 696, slip: 110, weight: 75,
            inertia: {value: 0.361, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 432, longest_compressed: 432, slip: 0, weight: 68,
            inertia: {value: 0.462, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 275, functional_limit: 23, reversing_fatigue: 8.5, capacity_factor: 1.84, max_angle: 5, swing_diameter: 215, spline_diameter: 90,
         flange_diameter: 275, flange_offset: 68, bolt_circle: 248, bolt_holes: 10, bolt_hole: 14.1, spigot: 140, variants: [
           {variant: design 9.06, design: 9.06, tubular: no, has_slip: yes, shortest: 415, longest_compressed: 415, slip: 40, weight: 60, inertia: 0.33}]}
  - name: 587.55
    functional_limit: 57
    reversing_fatigue: 23
    capacity_factor: 7.6
    max_angle: 20
    swing_diameter: 250
    spline_diameter: 115
    spline_coating: steel
    flange_connection: friction
    variants:
      - {variant: flange 250, flange_diameter: 250, flange_offset: 125, bolt_circle: 218, bolt_holes: 8, bolt_hole: 18.1, spigot: 140,
         tubes: [{size: 167.7 x 9.8 mm}], tube_weight: 38.2, tube_inertia: 0.239, tube_stiffness: 2430000, variants: [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 840, slip: 100, weight: 120, inertia: 0.657, stiffness: 870000},
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 960, slip: 200, weight: 157,
            inertia: {value: 0.86, basis: estimate, note: &by_weight "No inertia is published; the highest for this size and flange, raised in proportion to the weight."}},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 610, slip: 0, weight: 90, inertia: 0.547, stiffness: 980000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 815, longest_compressed: 815, slip: 100, weight: 110, inertia: 0.64,
            stiffness: 880000},
           {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 780, longest_compressed: 780, slip: 65, weight: 108,
            inertia: {value: 0.657, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 720, longest_compressed: 720, slip: 65, weight: 113,
            inertia: {value: 0.657, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 500, longest_compressed: 500, slip: 0, weight: 81,
            inertia: {value: 0.758, basis: estimate, note: *four_flanges}}]}
      - {variant: flange 285, flange_diameter: 285, flange_offset: 125, bolt_circle: 245, bolt_holes: 8, bolt_hole: 20.1, spigot: 175,
         tubes: [{size: 167.7 x 9.8 mm}], tube_weight: 38.2, tube_inertia: 0.239, tube_stiffness: 2430000, variants: [
           {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 840, slip: 100, weight: 126, inertia: 0.737, stiffness: 870000},
           {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 960, slip: 200, weight: 162,
            inertia: {value: 0.948, basis: estimate, note: *by_weight}},
           {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 610, slip: 0, weight: 95, inertia: 0.627, stiffness: 980000},
           {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 815, longest_compressed: 815, slip: 100, weight: 115, inertia: 0.72,
            stiffness: 880000},
           {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 780, longest_compressed: 780, slip: 65, weight: 113,
            inertia: {value: 0.737, basis: estimate, note: *as_highest}},
           {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 720, longest_compressed: 720, slip: 65, weight: 118,
            inertia: {value: 0.737, basis: estimate, note: *as_highest}},
           {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 500, longest_compressed: 500, slip: 0, weight: 91,
            inertia: {value: 0.931, basis: estimate, note: *four_flanges}}]}
  - name: 587.60
    functional_limit: 57
    reversing_fatigue: 23
    capacity_factor: 24.8
    max_angle: 20
    swing_diameter: 265
    spline_diameter: 115
    spline_coating: steel
    flange_connection: friction
    flange_diameter: 285
    flange_offset: 135
    bolt_circle: 245
    bolt_holes: 8
    bolt_hole: 20.1
    spigot: 175
    tubes: [{size: 167.7 x 9.8 mm}]
    tube_weight: 38.2
    tube_inertia: 0.239
    tube_stiffness: 2430000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 870, slip: 100, weight: 132, inertia: 0.950, stiffness: 960000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 990, slip: 200, weight: 170,
         inertia: {value: 1.23, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 640, slip: 0, weight: 103, inertia: 0.84, stiffness: 1150000}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 843, longest_compressed: 843, slip: 100, weight: 142, inertia: 0.93,
         stiffness: 970000}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 810, longest_compressed: 810, slip: 70, weight: 125,
         inertia: {value: 0.95, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 750, longest_compressed: 750, slip: 65, weight: 126,
         inertia: {value: 0.95, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 540, longest_compressed: 540, slip: 0, weight: 110,
         inertia: {value: 1.15, basis: estimate, note: *four_flanges}}
