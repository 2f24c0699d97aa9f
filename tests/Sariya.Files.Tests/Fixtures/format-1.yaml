# A project as format 1 saves it, with every kind of member. It must open, whole, in every later release. Never edit it.
format: 1
project: Every kind of member
designed_by: AB
checked_by: CD
date: "2026-12-20"
revision: R0
members:

  - id: beam-section-1
    type: beam-section
    width: 300
    depth: 1000
    shape: isolated-L
    flange_width: 2000
    flange_depth: 150
    zero_moment_span: 3.5
    moment: 164.996395
    shear: 225.6
    concrete: M30
    steel: Fe250
    exposure: moderate
    stirrup_steel: Fe250
    fire_rating: 2
    bottom_bars: 3-20 + 2-16
    top_bars: 2-12
    stirrups: 2L-8 @ 125
    side_face_bars: 3-10
    stirrup_angle: 45
    method: working-stress

  - id: beam-section-2
    type: beam-section
    width: 300
    depth: 425
    effective_depth: 360
    compression_bar_depth: 50
    shear: 185.055
    max_moment: 31.256184
    min_moment: -44.651691
    concrete: M60
    steel: Fe500
    exposure: severe
    bottom_bars: 3-10
    top_bars: 2-12 + 1-10
    stirrups: 2L-10 @ 125

  - id: beam-section-3
    type: beam-section
    width: 300
    depth: 750
    shape: L
    flange_width: 2300
    flange_depth: 125
    zero_moment_span: 5.5
    moment: -403.673288
    shear: 465.75
    concrete: M25
    steel: Fe500
    bottom_bars: 2-12
    top_bars: 5-20
    stirrups: 2L-8 @ 125
    bent_up_bars: 2-16
    bent_up_spacing: 400

  - id: beam-section-4
    type: beam-section
    width: 200
    depth: 1000
    shape: isolated-T
    flange_width: 1200
    flange_depth: 100
    zero_moment_span: 8
    taper: 0.1
    moment: 94.01504
    shear: 3.76
    concrete: M25
    steel: Fe415
    exposure: severe
    bottom_bars: 2-16
    top_bars: 2-12
    stirrups: 2L-8 @ 300
    side_face_bars: 4-10

  - id: beam-section-5
    type: beam-section
    width: 230
    depth: 750
    shape: T
    flange_width: 1530
    flange_depth: 75
    zero_moment_span: 10
    moment: 177.679568
    shear: 44.436
    torsion: 14.134219
    concrete: M20
    steel: Fe600
    bottom_bars: 3-16
    top_bars: 2-12
    stirrups: 2L-8 @ 150
    side_face_bars: 2-10

  - id: beam-section-6
    type: beam-section
    width: 350
    depth: 575
    shear: 324.45
    max_moment: 6.666961
    min_moment: -11.111601
    concrete: M60
    steel: Fe250
    exposure: moderate
    bottom_bars: 2-16 + 2-12
    top_bars: 2-16 + 2-12
    stirrups: 4L-10 @ 100
    shear_span: 1000

  - id: beam-section-7
    type: beam-section
    width: 450
    depth: 800
    moment: 924.222852
    shear: 769.23
    concrete: M40
    steel: Fe415
    bottom_bars: 8-25
    top_bars: 2-12
    stirrups: 2L-10 @ 80
    side_face_bars: 2-12
    bar_diameters: [12, 16, 25]

  - id: beam-section-8
    type: beam-section
    width: 750
    depth: 625
    shear: 766.988
    max_moment: 298.047614
    min_moment: -745.119034
    concrete: M30
    steel: Fe500
    bottom_bars: 6-16 + 1-12
    top_bars: 2-25 + 8-20
    stirrups: 4L-12 @ 125
    cut_off_bars: 2-12

  - id: beam-section-9
    type: beam-section
    width: 250
    depth: 375
    flange_depth: 125
    effective_flange_width: 1917
    effective_depth: 340
    moment: 145.23
    concrete: M20
    steel: Fe415
    bottom_bars: 2-25 + 1-20
    top_bars: 2-12
    stirrups: 2L-8 @ 225

  - id: beam-1
    type: beam
    spans: [3.4, 3.2]
    width: 250
    depth: 350
    supports: [simple, simple, fixed]
    shape: T
    flange_width: 1200
    flange_depth: 120
    supported_on: walls
    dead_load: 9
    live_load: 4
    distributed_loads:
      - { span: 1, from: 0.85, dead_load: 0, live_load: 4, end_dead_load: 12 }
    concrete: M25
    steel: Fe500
    bottom_bars: 3-12
    top_bars: 3-12
    stirrups: 2L-8 @ 225

  - id: beam-2
    type: beam
    spans: [5.55, 6.85, 4.9, 1.65]
    width: 250
    depth: 600
    supports: [fixed, simple, simple, simple, free]
    support_widths: [300]
    effective_depth: 530
    supported_on: beams
    slabs:
      - { thickness: 125, finish_load: 1, live_load: 3, panel_width: 4 }
      - { thickness: 125, finish_load: 1, live_load: 4, tributary_width: 1.5 }
    concrete: M25
    steel: Fe500
    exposure: moderate
    bottom_bars: "2-12; 1-10 from 0.65 to 4.4; 2-16 from 6.65 to 11.4; 1-10 from 13.5 to 16.8"
    top_bars: "3-12; 2-10 to 0.9; 2-16 from 4.1 to 6.8; 2-16 from 11.25 to 13.8"
    stirrups: "2L-8 @ 300 to 5.55; @ 200 to 6.85; @ 300 to 11.2; @ 200 to 12.4; @ 300"
    sustained_live_share: 25

  - id: beam-3
    type: beam
    spans: [6.5]
    width: 300
    depth: 650
    forces:
      - { case: "1.5(D+L)", at: 0, moment: -110.90625, shear: 102.375, torsion: 3, axial: -10 }
      - { case: "1.5(D+L)", at: 1.083, moment: -18.507127, shear: 68.26, torsion: 3, axial: -10 }
      - { case: "1.5(D+L)", at: 2.167, moment: 36.980123, shear: 34.114, torsion: 3, axial: -10 }
      - { case: "1.5(D+L)", at: 3.25, moment: 55.453125, shear: 0, torsion: 3, axial: -10 }
      - { case: "1.5(D+L)", at: 4.333, moment: 36.980123, shear: -34.114, torsion: 3, axial: -10 }
      - { case: "1.5(D+L)", at: 5.417, moment: -18.507127, shear: -68.26, torsion: 3, axial: -10 }
      - { case: "1.5(D+L)", at: 6.5, moment: -110.90625, shear: -102.375, torsion: 3, axial: -10 }
      - { case: "1.2(D+L+W)", at: 0, moment: -28.725, shear: 63.438, torsion: 3, axial: -10 }
      - { case: "1.2(D+L+W)", at: 1.083, moment: 25.200452, shear: 36.147, torsion: 3, axial: -10 }
      - { case: "1.2(D+L+W)", at: 2.167, moment: 49.577945, shear: 8.83, torsion: 3, axial: -10 }
      - { case: "1.2(D+L+W)", at: 3.25, moment: 44.3625, shear: -18.462, torsion: 3, axial: -10 }
      - { case: "1.2(D+L+W)", at: 4.333, moment: 9.590252, shear: -45.753, torsion: 3, axial: -10 }
      - { case: "1.2(D+L+W)", at: 5.417, moment: -54.811855, shear: -73.07, torsion: 3, axial: -10 }
      - { case: "1.2(D+L+W)", at: 6.5, moment: -148.725, shear: -100.362, torsion: 3, axial: -10 }
      - { case: "1.2(D+L-W)", at: 0, moment: -148.725, shear: 100.362, torsion: 3, axial: -10 }
      - { case: "1.2(D+L-W)", at: 1.083, moment: -54.811855, shear: 73.07, torsion: 3, axial: -10 }
      - { case: "1.2(D+L-W)", at: 2.167, moment: 9.590252, shear: 45.753, torsion: 3, axial: -10 }
      - { case: "1.2(D+L-W)", at: 3.25, moment: 44.3625, shear: 18.462, torsion: 3, axial: -10 }
      - { case: "1.2(D+L-W)", at: 4.333, moment: 49.577945, shear: -8.83, torsion: 3, axial: -10 }
      - { case: "1.2(D+L-W)", at: 5.417, moment: 25.200452, shear: -36.147, torsion: 3, axial: -10 }
      - { case: "1.2(D+L-W)", at: 6.5, moment: -28.725, shear: -63.438, torsion: 3, axial: -10 }
    concrete: M25
    steel: Fe500
    bottom_bars: 3-12
    top_bars: "4-12; 2-12 to 1.15; 2-12 from 5.35"
    stirrups: 2L-8 @ 200
    side_face_bars: 1-12

  - id: beam-4
    type: beam
    spans: [3.8]
    width: 250
    depth: 475
    supports: [simple, simple]
    supported_on: columns
    dead_load: 6
    live_load: 8
    point_loads:
      - { at: 3.05, dead_load: 25, live_load: 15 }
    concrete: M30
    steel: Fe415
    bottom_bars: 5-12
    top_bars: 2-12
    stirrups: 2L-10 @ 300
    method: working-stress
    bar_diameters: [12, 16, 25]

  - id: beam-5
    type: beam
    spans: [4.15, 6.05, 4.7, 5.25, 4.95]
    width: 250
    depth: 500
    supports: [simple, simple, simple, simple, simple, fixed]
    live_load: 5
    wall_height: 2.7
    wall_thickness: 230
    concrete: M40
    steel: Fe415
    bottom_bars: "3-12; 2-10 from 6 to 8.45"
    top_bars: "2-12; 3-12 from 2.4 to 5.45; 2-12 + 1-10 from 9 to 12.3; 2-10 from 13.2 to 16.05; 2-12 from 18.9 to 21.6; 2-12 from 24"
    stirrups: 2L-8 @ 300
    redistribution: 5

  - id: beam-6
    type: beam
    width: 250
    depth: 500
    supports: [fixed, simple]
    support_widths: [230]
    clear_spans: [5]
    supported_on: columns
    factored_load: 15
    concrete: M25
    steel: Fe415
    bottom_bars: 3-12
    top_bars: "2-12; 2-10 to 1.35"
    stirrups: 2L-8 @ 300

  - id: beam-7
    type: beam
    spans: [5, 5.5, 5.5, 5]
    width: 230
    depth: 500
    support_widths: [300]
    dead_load: 19
    live_load: 12
    concrete: M25
    steel: Fe415
    bottom_bars: "2-16; 2-16 to 3.9; 2-16 from 6.2 to 9.5; 2-16 from 11.5 to 14.8; 2-16 from 17.1"
    top_bars: "2-16; 2-20 from 3.85 to 6.2; 2-20 from 9.4 to 11.6; 2-20 from 14.8 to 17.15"
    stirrups: "2L-8 @ 300 to 3.55; @ 175 to 5; @ 200 to 6.55; @ 300 to 9.15; @ 175 to 11.85; @ 300 to 14.45; @ 200 to 16; @ 175 to 17.45; @ 300"
    analysis: coefficients

  - id: beam-8
    type: beam
    spans: [7.65, 6.9, 6.2]
    width: 230
    depth: 675
    supports: [simple, simple, simple, simple]
    shape: isolated-T
    flange_width: 2400
    flange_depth: 120
    supported_on: columns
    dead_load: 3
    live_load: 9
    slabs:
      - { thickness: 125, finish_load: 1, live_load: 3, projection: 0.9 }
    concrete: M20
    steel: Fe250
    bottom_bars: "2-25; 2-25 in layer 2 to 6.1; 1-20 from 16.3 to 20.2"
    top_bars: "4-20; 4-20 / 2-20 in layer 2 from 6.2 to 9.35; 4-20 in layer 2 from 13.35 to 15.65"
    stirrups: "2L-12 @ 125 to 0.5; @ 150 to 5.6; @ 100 to 7.65; @ 125 to 8.15; @ 150 to 14.05; @ 125 to 15.05; @ 150"
    side_face_bars: 2-10

  - id: beam-9
    type: beam
    spans: [2.7]
    width: 450
    depth: 750
    supports: [free, fixed]
    support_widths: [300]
    supported_on: columns
    end_depth: 525
    dead_load: 3
    live_load: 4
    live_torsion: 1
    concrete: M40
    steel: Fe415
    bottom_bars: 2-16 + 2-12
    top_bars: 4-16
    stirrups: "4L-8 @ 200 to 0.65; @ 225"
    side_face_bars: 2-12

  - id: beam-10
    type: beam
    spans: [4.75, 1.2]
    width: 300
    depth: 450
    supports: [simple, simple, free]
    support_widths: [300]
    shape: L
    flange_width: 800
    flange_depth: 120
    dead_load: 4
    live_load: 14
    point_loads:
      - { at: 3.8, dead_load: 25, live_load: 15 }
    concrete: M25
    steel: Fe250
    exposure: moderate
    bottom_bars: "2-25; 1-25 from 0.8 to 4.4"
    top_bars: "2-12; 2-12 from 4.3"
    stirrups: "2L-8 @ 175 to 4.05; @ 100 to 4.75; @ 175"

  - id: beam-11
    type: beam
    spans: [5]
    width: 250
    depth: 475
    supports: [simple, fixed]
    supported_on: walls
    dead_load: 4
    live_load: 2
    concrete: M40
    steel: Fe500
    bottom_bars: 3-12
    top_bars: 3-12
    stirrups: 2L-8 @ 300
    bend_up: true

  - id: beam-12
    type: beam
    spans: [5.5]
    width: 250
    depth: 375
    shape: T
    flange_width: 3000
    flange_depth: 125
    effective_depth: 340
    dead_load: 13.607625
    live_load: 12
    self_weight: false
    concrete: M20
    steel: Fe415
    bottom_bars: 4-20 / 2-16
    top_bars: 2-12
    stirrups: 2L-8 @ 225

  - id: slab-1
    type: slab
    support_width: 200
    short_span: 5
    long_span: 7.5
    continuous_long_edges: 1
    continuous_short_edges: 1
    depth: 170
    finish_load: 2.5
    live_load: 2
    concrete: M20
    steel: Fe550
    exposure: moderate
    distribution_bars: 8 @ 240
    bottom_bars: [10 @ 190]
    top_bars: [8 @ 120]
    long_bottom_bars: 8 @ 240
    long_top_bars: 8 @ 180
    edge_bars: 8 @ 240
    corner_bars: 8 @ 220
    hooked_ends: true
    half_corner_bars: 8 @ 300
    edge_strip_bars: 8 @ 240
    top_bar_reach: [1.5]
    long_top_bar_reach: 2.25
    curtailment: [none]
    long_curtailment: none
    bar_diameters: [8, 12]

  - id: slab-2
    type: slab
    spans: [1.6, 3.5, 2.1, 2.5, 1.2]
    depth: 175
    supports: [simple, simple, simple, simple, simple, free]
    spans_are_clear: true
    plan_length: 5
    finish_load: 1
    live_load: 5
    edge_load: 1.5
    concrete: M20
    steel: Fe550
    exposure: severe
    distribution_bars: 8 @ 230
    bottom_bars: [8 @ 230]
    top_bars: [8 @ 180, 8 @ 180, 8 @ 230, 8 @ 120]
    top_bar_reach: [2.2, 2.1, 1.05, 2.05]
    curtailment: [cranked]

  - id: slab-3
    type: slab
    support_width: 200
    short_span: 4.45
    long_span: 8.68
    depth: 210
    effective_depth: 175
    corners_free: true
    finish_load: 2.5
    live_load: 3
    concrete: M25
    steel: Fe415
    exposure: severe
    fire_rating: 2
    distribution_bars: 8 @ 190
    bottom_bars: [10 @ 80]
    long_bottom_bars: 8 @ 190
    edge_bars: 8 @ 100
    curtailment: [cut]
    long_curtailment: none
    method: working-stress
    bar_diameters: [8, 12]

  - id: slab-4
    type: slab
    support_width: 300
    spans: [4.5, 4.7, 4.5, 4.5]
    depth: 145
    plan_length: 14
    finish_load: 1.5
    live_load: 3
    concrete: M25
    steel: Fe415
    distribution_bars: 8 @ 280
    bottom_bars: [10 @ 110, 10 @ 140, 8 @ 110, 10 @ 110]
    top_bars: [12 @ 160, 12 @ 180, 12 @ 170]
    edge_bars: 8 @ 140
    top_bar_reach: [1.85, 1.7, 2]
    curtailment: [cut]
    analysis: coefficients

  - id: slab-5
    type: slab
    support_width: 300
    spans: [1.3]
    depth: 165
    supports: [fixed, free]
    spans_are_clear: true
    plan_length: 8
    finish_load: 2.5
    live_load: 2
    edge_load: 2.5
    concrete: M25
    steel: Fe250
    exposure: severe
    distribution_bars: 8 @ 200
    top_bars: [12 @ 150]
    top_bar_reach: [0.5]

  - id: slab-6
    type: slab
    short_span: 4.7
    long_span: 6.11
    depth: 160
    corners_free: true
    finish_load: 2.5
    live_load: 0.75
    concrete: M25
    steel: Fe250
    distribution_bars: 8 @ 200
    bottom_bars: [12 @ 130]
    long_bottom_bars: 10 @ 150
    edge_bars: 8 @ 190
    curtailment: [cranked]
    long_curtailment: cut

  - id: stair-1
    type: stair
    riser: 160
    tread: 280
    floor_height: 3.3
    flight_width: 0.95
    layout: dog-legged
    waist: 130
    spanning: cantilever
    steps: treads
    finish_load: 0.5
    live_load: 2
    edge_load: 0
    point_load: 2
    concrete: M20
    steel: Fe415
    exposure: moderate
    distribution_bars: 8 @ 300
    top_bars: 10 @ 130
    top_bar_reach: 0.5

  - id: stair-2
    type: stair
    riser: 150
    tread: 300
    going: 3.3
    flight_width: 1.3
    layout: quarter-turn
    landings: [0.6, 2.2]
    waist: 265
    landing_thickness: 180
    shared_landings: both
    finish_load: 1.5
    live_load: 4
    concrete: M25
    steel: Fe415
    distribution_bars: 8 @ 150
    bottom_bars: 16 @ 120
    top_bars: 12 @ 130
    hooked_ends: true

  - id: stair-3
    type: stair
    riser: 165
    tread: 300
    floor_height: 2.85
    flight_width: 1
    layout: open-well
    waist: 115
    landing_widths: [0, 2.4]
    landing_span: 2.33
    finish_load: 0.5
    live_load: 5
    concrete: M25
    steel: Fe415
    distribution_bars: 8 @ 300
    bottom_bars: 10 @ 180
    top_bars: 8 @ 230
    landing_bars: 12 @ 170

  - id: stair-4
    type: stair
    riser: 170
    tread: 260
    floor_height: 3.35
    flight_width: 1.1
    layout: open-well
    waist: 100
    spanning: transverse
    steps: waist-slab
    finish_load: 0.75
    live_load: 4
    concrete: M20
    steel: Fe500
    distribution_bars: 8 @ 300
    bottom_bars: 8 @ 220
    top_bars: 8 @ 220

  - id: stair-5
    type: stair
    riser: 170
    tread: 250
    floor_height: 3
    flight_width: 0.9
    layout: spiral
    waist: 120
    post_diameter: 300
    finish_load: 1.25
    live_load: 2
    concrete: M30
    steel: Fe415
    distribution_bars: 8 @ 300
    top_bars: 10 @ 160
    top_bar_reach: 0.4
    method: working-stress

  - id: stair-6
    type: stair
    riser: 185
    tread: 270
    floor_height: 3.05
    flight_width: 1.35
    layout: open-well
    landings: [0, 1.2]
    waist: 230
    effective_depth: 205
    steps: tread-riser
    finish_load: 1.5
    live_load: 4
    edge_load: 1
    concrete: M25
    steel: Fe500
    distribution_bars: 8 @ 180
    bottom_bars: 8 @ 180

  - id: column-1
    type: column
    width: 350
    depth: 600
    unsupported_length: 3.4
    effective_length_x: 2.89
    height: 3.9
    bracing: braced
    axial: -240.4
    moment_x: 75.6
    load_cases:
      - { axial: 2404, moment_x: 252, moment_y: 7.35, bottom_axial: 2419, bottom_moment_x: 100.8, bottom_moment_y: -1.47, shear_x: 4, shear_y: 126, torsion: 0.184 }
    concrete: M25
    steel: Fe500
    fire_rating: 1
    bars: 12-20
    bars_along_width: 4
    bars_along_depth: 4
    ties: 8 @ 300
    legs_along_width: 4
    legs_along_depth: 4

  - id: column-2
    type: column
    diameter: 400
    unsupported_length: 4.8
    end_conditions_x: fixed-free
    end_conditions_y: fixed-pinned
    axial: 500
    moment_x: 22.619
    bottom_moment_x: -6.786
    shear_x: -26
    concrete: M25
    steel: Fe550
    exposure: severe
    bars: 6-16
    helix: 10 @ 50

  - id: column-3
    type: column
    diameter: 700
    unsupported_length: 4.3
    bracing: unbraced
    stiffness_ratios_x: [0.3, 0.6]
    stiffness_ratios_y: [0, 0.6]
    axial: 984
    moment_x: 145.471
    moment_y: -242.452
    concrete: M20
    steel: Fe250
    bars: 10-20
    helix: 10 @ 60

  - id: column-4
    type: column
    diameter: 600
    unsupported_length: 3.9
    shape: circular
    load_cases:
      - { name: ULS1, axial: 1919, moment_x: 310.594, moment_y: 48.53, bottom_axial: 1934, bottom_moment_x: -279.535, bottom_moment_y: -19.412, shear_x: 24, shear_y: 155, torsion: 0.971 }
      - { name: ULS2, axial: 3024, moment_x: 145.591, moment_y: 198.974, bottom_axial: 3039, bottom_moment_x: -14.559, bottom_moment_y: -39.795, shear_x: 99, shear_y: 73, torsion: 1.456 }
      - { name: ULS3, axial: 2546, moment_x: 281.475, moment_y: 106.767, bottom_axial: 2561, bottom_moment_x: -28.148, bottom_moment_y: -10.677, shear_x: 53, shear_y: 141, torsion: 0.485 }
      - { name: ULS4, axial: 1038, moment_x: -354.271, moment_y: -174.709, bottom_axial: 1053, bottom_moment_x: 283.417, bottom_moment_y: 104.825, shear_x: -87, shear_y: -177, torsion: 1.941 }
      - { name: ULS5, axial: 2665, moment_x: -388.242, moment_y: -203.827, bottom_axial: 2680, bottom_moment_x: 194.121, bottom_moment_y: 61.148, shear_x: -102, shear_y: -194, torsion: 1.941 }
      - { name: ULS6, axial: 1672, moment_x: 179.562, moment_y: -92.207, bottom_axial: 1687, bottom_moment_x: -107.737, bottom_moment_y: 82.986, shear_x: -46, shear_y: 90, torsion: 2.427 }
      - { name: ULS7, axial: 560, moment_x: -368.83, moment_y: -131.032, bottom_axial: 575, bottom_moment_x: -110.649, bottom_moment_y: 52.413, shear_x: -66, shear_y: -184, torsion: 1.456 }
      - { name: ULS8, axial: 1523, moment_x: 300.888, moment_y: 87.354, bottom_axial: 1538, bottom_moment_x: -30.089, bottom_moment_y: -87.354, shear_x: 44, shear_y: 150 }
      - { name: ULS9, axial: 2688, moment_x: -24.265, moment_y: -213.533, bottom_axial: 2703, bottom_moment_x: 0, bottom_moment_y: 85.413, shear_x: -107, shear_y: -12, torsion: 0.971 }
      - { name: ULS10, axial: 1426, moment_x: 92.207, moment_y: 106.767, bottom_axial: 1441, bottom_moment_x: 0, bottom_moment_y: -96.09, shear_x: 53, shear_y: 46, torsion: 0.971 }
      - { name: ULS11, axial: 1792, moment_x: 247.504, moment_y: -82.501, bottom_axial: 1807, bottom_moment_x: -222.754, bottom_moment_y: -24.75, shear_x: -41, shear_y: 124, torsion: 0.485 }
      - { name: ULS12, axial: 2553, moment_x: -223.239, moment_y: 48.53, bottom_axial: 2568, bottom_moment_x: 0, bottom_moment_y: -4.853, shear_x: 24, shear_y: -112, torsion: 0.971 }
    concrete: M25
    steel: Fe500
    bars: 14-25
    ties: 8 @ 125
    reduced_minimum_steel: true

  - id: column-5
    type: column
    width: 230
    depth: 450
    unsupported_length: 4.5
    axial: 425
    concrete: M30
    steel: Fe600
    bars: 6-16
    bars_along_width: 2
    bars_along_depth: 3
    ties: 8 @ 225
    legs_along_width: 2
    legs_along_depth: 3
    bar_diameters: [16, 25, 32, 40]
    max_steel_percentage: 6

  - id: column-6
    type: column
    width: 350
    depth: 2400
    unsupported_length: 3.8
    bar_centre_cover: 70
    axial: 12701
    moment_x: -8709.12
    bottom_moment_x: 2612.736
    shear_x: 176
    concrete: M60
    steel: Fe415
    exposure: moderate
    bars: 4-32 + 24-25
    bars_along_width: 3
    bars_along_depth: 13
    ties: 10 @ 75
    legs_along_width: 3
    legs_along_depth: 13

  - id: column-7
    type: column
    width: 300
    depth: 650
    unsupported_length: 0.6
    load_cases:
      - { name: ULS1, axial: 1739, moment_x: 159.705, moment_y: -10.53, bottom_axial: 1754, bottom_moment_x: 31.941, bottom_moment_y: 5.265, shear_x: -5, shear_y: 80, torsion: 0.468 }
      - { name: ULS2, axial: 1622, moment_x: -7.605, moment_y: 19.89, bottom_axial: 1637, bottom_moment_x: 0, bottom_moment_y: 3.978, shear_x: 10, shear_y: -4, torsion: 0.351 }
      - { name: ULS3, axial: 1096, moment_x: -147.03, moment_y: 7.02, bottom_axial: 1111, bottom_moment_x: 102.921, bottom_moment_y: -2.808, shear_x: 4, shear_y: -74 }
      - { name: ULS4, axial: 1447, moment_x: 63.375, moment_y: 39.78, bottom_axial: 1462, bottom_moment_x: -19.012, bottom_moment_y: 0, shear_x: 20, shear_y: 32, torsion: 0.585 }
      - { name: ULS5, axial: 413, moment_x: 81.12, moment_y: -37.44, bottom_axial: 428, bottom_moment_x: 24.336, bottom_moment_y: 37.44, shear_x: -19, shear_y: 41, torsion: 0.351 }
      - { name: ULS6, axial: 792, moment_x: 174.915, moment_y: -25.74, bottom_axial: 807, bottom_moment_x: -87.458, bottom_moment_y: 10.296, shear_x: -13, shear_y: 87 }
      - { name: ULS7, axial: 1638, moment_x: 121.68, moment_y: -47.97, bottom_axial: 1653, bottom_moment_x: -24.336, bottom_moment_y: -9.594, shear_x: -24, shear_y: 61 }
      - { name: ULS8, axial: 1424, moment_x: 96.33, moment_y: 40.95, bottom_axial: 1439, bottom_moment_x: -28.899, bottom_moment_y: -36.855, shear_x: 20, shear_y: 48, torsion: 0.351 }
      - { name: ULS9, axial: 538, moment_x: -121.68, moment_y: 52.65, bottom_axial: 553, bottom_moment_x: 36.504, bottom_moment_y: -26.325, shear_x: 26, shear_y: -61, torsion: 0.234 }
      - { name: ULS10, axial: 1540, moment_x: -106.47, moment_y: -12.87, bottom_axial: 1555, bottom_moment_x: -53.235, bottom_moment_y: 11.583, shear_x: -6, shear_y: -53 }
      - { name: ULS11, axial: 1271, moment_x: 83.655, moment_y: 17.55, bottom_axial: 1286, bottom_moment_x: -58.558, bottom_moment_y: 1.755, shear_x: 9, shear_y: 42, torsion: 0.234 }
      - { name: ULS12, axial: 417, moment_x: -129.285, moment_y: 37.44, bottom_axial: 432, bottom_moment_x: 51.714, bottom_moment_y: -14.976, shear_x: 19, shear_y: -65, torsion: 0.234 }
    concrete: M20
    steel: Fe500
    exposure: moderate
    fire_rating: 1
    bars: 4-20 + 4-16
    bars_along_width: 3
    bars_along_depth: 3
    ties: 8 @ 100
    legs_along_width: 3
    legs_along_depth: 3
    pedestal: true

  - id: column-8
    type: column
    width: 600
    depth: 400
    unsupported_length: 3.7
    end_conditions_x: fixed-guided
    end_conditions_y: fixed-pinned
    load_cases:
      - { name: ULS1, axial: 840, moment_x: 145.92, moment_y: 20.16, bottom_axial: 855, bottom_moment_x: -29.184, bottom_moment_y: 6.048, shear_x: 10, shear_y: 73, torsion: 0.96 }
      - { name: ULS2, axial: 1085, moment_x: 86.4, moment_y: 28.8, bottom_axial: 1100, bottom_moment_x: -17.28, bottom_moment_y: -2.88, shear_x: 14, shear_y: 43, torsion: 0.96 }
      - { name: ULS3, axial: 1795, moment_x: -78.72, moment_y: -43.2, bottom_axial: 1810, bottom_moment_x: 47.232, bottom_moment_y: 12.96, shear_x: -22, shear_y: -39, torsion: 0.192 }
      - { name: ULS4, axial: 730, moment_x: -111.36, moment_y: 109.44, bottom_axial: 745, bottom_moment_x: 77.952, bottom_moment_y: 54.72, shear_x: 55, shear_y: -56, torsion: 0.768 }
      - { name: ULS5, axial: 1766, moment_x: -26.88, moment_y: 5.76, bottom_axial: 1781, bottom_moment_x: 8.064, bottom_moment_y: -5.184, shear_x: 3, shear_y: -13, torsion: 0.576 }
      - { name: ULS6, axial: 1728, moment_x: -86.4, moment_y: 51.84, bottom_axial: 1743, bottom_moment_x: 0, bottom_moment_y: -5.184, shear_x: 26, shear_y: -43, torsion: 0.768 }
      - { name: ULS7, axial: 658, moment_x: -32.64, moment_y: 123.84, bottom_axial: 673, bottom_moment_x: 3.264, bottom_moment_y: -99.072, shear_x: 62, shear_y: -16, torsion: 0.576 }
      - { name: ULS8, axial: 1051, moment_x: 86.4, moment_y: -48.96, bottom_axial: 1066, bottom_moment_x: -34.56, bottom_moment_y: 44.064, shear_x: -24, shear_y: 43 }
      - { name: ULS9, axial: 1771, moment_x: -51.84, moment_y: 123.84, bottom_axial: 1786, bottom_moment_x: 15.552, bottom_moment_y: 24.768, shear_x: 62, shear_y: -26, torsion: 0.576 }
      - { name: ULS10, axial: 1589, moment_x: 26.88, moment_y: 77.76, bottom_axial: 1604, bottom_moment_x: -5.376, bottom_moment_y: -62.208, shear_x: 39, shear_y: 13, torsion: 0.192 }
      - { name: ULS11, axial: 1368, moment_x: -101.76, moment_y: -60.48, bottom_axial: 1383, bottom_moment_x: -20.352, bottom_moment_y: 36.288, shear_x: -30, shear_y: -51, torsion: 0.96 }
      - { name: ULS12, axial: 1834, moment_x: -76.8, moment_y: 20.16, bottom_axial: 1849, bottom_moment_x: -38.4, bottom_moment_y: 6.048, shear_x: 10, shear_y: -38, torsion: 0.576 }
    concrete: M20
    steel: Fe415
    exposure: moderate
    bars: 10-16
    bars_along_width: 5
    bars_along_depth: 2
    ties: 8 @ 225
    legs_along_width: 5
    legs_along_depth: 2

  - id: column-9
    type: column
    width: 300
    depth: 850
    unsupported_length: 3.2
    end_conditions_x: pinned-pinned
    end_conditions_y: fixed-pinned
    axial: 3203
    concrete: M40
    steel: Fe415
    bars: 4-20 + 4-16
    bars_along_width: 2
    bars_along_depth: 4
    ties: 8 @ 250
    legs_along_width: 2
    legs_along_depth: 4

  - id: column-10
    type: column
    width: 350
    depth: 800
    unsupported_length: 4.4
    end_conditions_x: pinned-guided
    end_conditions_y: fixed-pinned
    axial: -279.7
    moment_x: -94.3488
    load_cases:
      - { axial: 2797, moment_x: -314.496, moment_y: -7.938, bottom_axial: 2812, bottom_moment_x: 125.798, bottom_moment_y: 0.794, shear_x: -4, shear_y: -157, torsion: 0.529 }
    concrete: M60
    steel: Fe550
    exposure: severe
    bars: 20-20
    bars_along_width: 4
    bars_along_depth: 8
    ties: 8 @ 300
    legs_along_width: 4
    legs_along_depth: 8
    method: working-stress

  - id: column-11
    type: column
    width: 230
    depth: 550
    unsupported_length: 2.4
    bracing: braced-y
    stiffness_ratios_x: [0.3, 0.6]
    stiffness_ratios_y: [0, 0]
    axial: 653
    moment_x: 16.698
    bottom_moment_x: -3.34
    shear_x: 42
    concrete: M60
    steel: Fe415
    exposure: severe
    bars: 4-16 + 2-12
    bars_along_width: 2
    bars_along_depth: 3
    ties: 8 @ 125
    legs_along_width: 2
    legs_along_depth: 3

  - id: column-12
    type: column
    width: 350
    depth: 350
    unsupported_length: 3.2
    end_conditions_x: fixed-fixed
    end_conditions_y: fixed-pinned
    axial: -87.7
    moment_x: 21.0945
    load_cases:
      - { axial: 877, moment_x: 70.315, moment_y: -82.32, bottom_axial: 892, bottom_moment_x: -63.284, bottom_moment_y: -24.696, shear_x: -41, shear_y: 35, torsion: 0.172 }
    concrete: M40
    steel: Fe250
    exposure: moderate
    bars: 4-25
    bars_along_width: 2
    bars_along_depth: 2
    ties: 8 @ 300
    legs_along_width: 2
    legs_along_depth: 2

  - id: column-13
    type: column
    width: 600
    depth: 350
    unsupported_length: 2.7
    bracing: braced-x
    stiffness_ratios_x: [0.3, 0.6]
    stiffness_ratios_y: [0, 0.8]
    axial: 983
    moment_x: 63.945
    bottom_moment_x: 19.184
    shear_x: -77
    concrete: M30
    steel: Fe550
    exposure: moderate
    bars: 6-20
    bars_along_width: 3
    bars_along_depth: 2
    ties: 8 @ 250
    legs_along_width: 3
    legs_along_depth: 2

  - id: column-14
    type: column
    width: 300
    depth: 475
    unsupported_length: 3.4
    end_conditions_x: fixed-partial
    end_conditions_y: fixed-pinned
    axial: -169.2
    moment_x: 46.656
    load_cases:
      - { axial: 1692, moment_x: 155.52, moment_y: -66.96, bottom_axial: 1707, bottom_moment_x: -108.864, bottom_moment_y: 60.264, shear_x: -33, shear_y: 78, torsion: 0.864 }
    concrete: M30
    steel: Fe600
    fire_rating: 1
    bars: 10-20
    bars_along_width: 3
    bars_along_depth: 4
    ties: 8 @ 300
    legs_along_width: 3
    legs_along_depth: 4

  - id: column-15
    type: column
    width: 450
    depth: 500
    unsupported_length: 2.7
    end_conditions_x: fixed-pinned
    end_conditions_y: fixed-pinned
    axial: 3582
    concrete: M40
    steel: Fe500
    exposure: severe
    bars: 10-16
    bars_along_width: 3
    bars_along_depth: 4
    ties: 8 @ 250
    legs_along_width: 3
    legs_along_depth: 4

  - id: column-16
    type: column
    width: 300
    depth: 400
    unsupported_length: 7
    effective_length_x: 6
    effective_length_y: 5
    axial: 1500
    concrete: M30
    steel: Fe415
    bars: 6-20
    bars_along_width: 2
    bars_along_depth: 3
    ties: 8 @ 300
    legs_along_width: 2
    legs_along_depth: 3

  - id: footing-1
    type: footing
    form: strap
    column_depth: 300
    column_width: 300
    plan_length: 1.9
    plan_width: 3.75
    depth: 375
    founding_depth: 1.6
    column_spacing: 6
    second_column_depth: 600
    second_column_width: 400
    end_distance: 0.15
    second_pad_size: 2.2
    strap_width: 500
    strap_depth: 850
    service_load: 526.5
    service_moment_x: 35.1
    service_shear_x: 10
    moment_y: -21.06
    second_load: 473.85
    concrete: M30
    steel: Fe250
    exposure: extreme
    bearing_capacity: 130
    bars_along_length: 16 @ 220
    bars_along_width: 25 @ 120
    dowels: 10-25
    strap_top_bars: 7-20 / 4-20
    strap_bottom_bars: 4-12
    strap_side_bars: 2-12
    strap_stirrups: 4L-10 @ 100
    method: working-stress

  - id: footing-2
    type: footing
    column_depth: 525
    column_width: 230
    plan_length: 1.3
    plan_width: 1.05
    depth: 300
    founding_depth: 1.8
    service_load: 229.5
    load_cases:
      - { name: "0.9 dead + 1.5 wind", service_load: 60, service_moment_x: -30, moment_y: 10, shear_x: 8, bearing_increase: 25 }
    concrete: M25
    steel: Fe415
    bearing_capacity: 240
    bars_along_length: 10 @ 210
    bars_along_width: 10 @ 190
    dowels: 12-12
    top_bars_along_length: 10 @ 210
    top_bars_along_width: 10 @ 210
    end_leg: 150

  - id: footing-3
    type: footing
    plan_length: 28
    plan_width: 0.95
    depth: 400
    founding_depth: 1.4
    profile: stepped
    edge_depth: 200
    top_width: 0.45
    steps: 2
    wall_thickness: 200
    service_moment_y: 10
    wall_load: 110
    concrete: M30
    steel: Fe500
    bearing_capacity: 210
    bars_along_length: 10 @ 200
    bars_along_width: 8 @ 100
    end_leg: 90

  - id: footing-4
    type: footing
    column_depth: 300
    column_width: 375
    plan_length: 2.3
    plan_width: 0.8
    depth: 1100
    founding_depth: 1.9
    piles: 2
    pile_diameter: 500
    pile_spacing: 1.5
    service_load: 489
    service_moment_x: 26.08
    concrete: M25
    steel: Fe500
    exposure: moderate
    pile_capacity: 406.75
    bars_along_length: 25 @ 170
    bars_along_width: 16 @ 150
    dowels: 6-12
    top_bars_along_length: 10 @ 180
    top_bars_along_width: 10 @ 180
    side_bars: 10 @ 210
    end_leg: 625

  - id: footing-5
    type: footing
    plan_length: 1.6
    plan_width: 1.6
    depth: 325
    founding_depth: 1.6
    column_diameter: 500
    profile: sloped
    edge_depth: 200
    top_length: 0.65
    top_width: 0.65
    service_load: 279.75
    service_moment_x: 18.65
    concrete: M25
    steel: Fe550
    exposure: moderate
    bearing_capacity: 170
    bars_along_length: 10 @ 170
    bars_along_width: 10 @ 220
    dowels: 6-16
    method: working-stress

  - id: footing-6
    type: footing
    plan_width: 0.4
    depth: 150
    wall_thickness: 200
    wall_load: 90
    concrete: M30
    steel: Fe500
    bearing_capacity: 270
    masonry: true
    plain: true

  - id: footing-7
    type: footing
    column_depth: 300
    column_width: 375
    plan_length: 3.25
    plan_width: 1.3
    depth: 525
    founding_depth: 1.2
    column_spacing: 2.5
    second_column_depth: 600
    second_column_width: 400
    boundary_distance: 0.3
    end_distance: 0.295
    service_load: 573.75
    service_moment_x: 22.95
    second_load: 631.125
    concrete: M30
    steel: Fe250
    bearing_capacity: 320
    bars_along_length: 12 @ 140
    bars_along_width: 16 @ 190
    dowels: 4-20
    outer_bars: 16 @ 250
    top_bars_along_length: 25 @ 140
    top_bars_along_width: 10 @ 210
    end_leg: 225

  - id: footing-8
    type: footing
    column_depth: 375
    column_width: 375
    plan_length: 2.4
    plan_width: 2.4
    depth: 650
    founding_depth: 1.3
    effective_depth: 560
    service_load: 780.75
    service_shear_x: 10
    moment_y: -31.23
    concrete: M20
    steel: Fe415
    exposure: moderate
    bearing_capacity: 180
    bars_along_length: 12 @ 140
    bars_along_width: 10 @ 100
    dowels: 4-16

  - { id: rare-section, type: beam-section, label: B7, storey: First, group: G1, source_warnings: [Units were assumed.], seismic: true,
      concrete: M25, steel: Fe500D, cover: 30, aggregate_size: 12, stirrup_diameters: [8, 10], width: 300, depth: 600, span: 6,
      continuous: true, moment: 200, shear: 220, bent_up_bars: 2-16, bent_up_angle: 60 }

  - { id: rare-beam, type: beam, concrete: M25, steel: Fe500, stirrup_steel: Fe415, spans: [5, 6], width: 300, effective_flange_width: 900,
      flange_depth: 120, restraint_spacing: 3, dead_load: 10, live_load: 8, dead_torsion: 2, age_at_loading: 14,
      wall_height: 3, wall_thickness: 230, wall_unit_weight: 19, point_loads: [{ at: 2, span: 2, factored_load: 40 }],
      distributed_loads: [{ from: 1, to: 4, live_load: 5, end_live_load: 2 }],
      slabs: [{ thickness: 120, live_load: 3, tributary_width: 1.5, span: 1 }],
      optimise: cost, size_limits: { min_depth: 550, max_depth: 650, min_width: 230, max_width: 300, step: 50 },
      rates: { concrete: 7000, steel: 75, formwork: 500 } }

  - { id: rare-column, type: column, concrete: M30, steel: Fe500, width: 400, depth: 400, unsupported_length: 3, axial: 1500,
      moment_x: 60, moment_y: 40, bottom_moment_y: -20, shear_y: 30, torsion: 2 }

  - { id: rare-footing, type: footing, concrete: M25, steel: Fe500, column_concrete: M30, column_bar_diameter: 20, column_depth: 450,
      column_width: 300, founding_depth: 1.5, soil_weight: 19, friction: 0.4, least_contact: 80, bearing_capacity: 200,
      axial: 1200, moment_x: 60, shear_x: 20, shear_y: 10, permanent_load: 500,
      load_cases: [
        { name: wind, service_load: 700, service_moment_y: 50, service_shear_x: 15, service_shear_y: 20, permanent_load: 500, checks: soil },
        { name: gust, axial: 900, moment_x: 90, shear_y: 25, load_factor: 1.2, checks: structure }] }

  - { id: rare-cap, type: footing, concrete: M25, steel: Fe500, column_depth: 450, column_width: 450, service_load: 1500,
      service_shear_y: 10, pile_diameter: 400, pile_capacity: 500, pile_tension_capacity: 50 }
