# One member of each kind from a small office block. What is left out is designed.
# Sizes of sections are in mm and lengths in m; forces are in kN, kNm, kN/m and kN/m².
format: 1
project: Office block
defaults: { concrete: M25, steel: Fe500, exposure: mild }
members:
  # Design forces from an analysis.
  - { id: B1, type: beam-section, width: 300, depth: 600, moment: 240, shear: 180 }

  # Service loads on three spans. Self weight is added, and every pattern of live load is tried.
  - { id: B2, type: beam, spans: [4, 6, 5], support_widths: 300, width: 230, depth: 500, dead_load: 20, live_load: 12 }

  - id: S1
    type: slab
    short_span: 4
    long_span: 5
    continuous_long_edges: 1
    continuous_short_edges: 1
    finish_load: 1.5
    live_load: 3

  - id: ST1
    type: stair
    layout: dog-legged
    floor_height: 3
    riser: 150
    tread: 280
    flight_width: 1.2
    landings: [1.2, 1.2]
    finish_load: 1
    live_load: 4

  - { id: C1, type: column, width: 300, depth: 450, unsupported_length: 3, axial: 1350, moment_x: 90, moment_y: 35 }

  - id: F1
    type: footing
    column_width: 300
    column_depth: 450
    service_load: 900
    service_moment_x: 40
    founding_depth: 1.5
    bearing_capacity: 200
