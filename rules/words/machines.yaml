# The machines that have a design load.
format: 1

words:
  machine:
    dozer yoke: {also: [dozer, bulldozer]}
    excavator: {also: [excavators, digger]}
    backhoe: {also: [back hoes]}
    loader linkage: {also: [loader linkages, loader, front end loader, wheel loader]}
    roller: {also: [rollers]}
    bogie wheel pivot: {also: [bogie wheel pivots, bogie]}
    track frame pivot: {also: [track frame pivots, track frame]}
    steer cylinder: {also: [steer cylinders, steering cylinder]}
    control linkage: {also: [control linkages]}
    dump or swing cylinder: {also: [dump cylinder, swing cylinder, dump/swing cylinder, dump/swing cylinders]}
terms:
  - fields: [machine]
    links:
      filler:
        names: >
          pivot, pivots, pin, pins, joint, joints, bush, bushing, bearing, machine, mini, compact, hydraulic, crawler,
          tracked, wheeled, mining, boom, arm, stick, dipper, bucket, blade, lift, linkage, link, foot, end, eye, cylinder,
          ram, rod, tilt, electric, underground, agricultural, tractor
    things:
      dozer yoke: {names: "dozers, bulldozers, Planierraupe, bouteur, topadora, trator de esteira, apripista"}
      excavator:
        names: >
          diggers, shovel, power shovel, mining shovel, face shovel, front shovel, rope shovel, trackhoe,
          Bagger, Minibagger, Hydraulikbagger, Kettenbagger, Mobilbagger, pelle, pelleteuse,
          pelle hydraulique, minipelle, excavatrice, excavadora, miniexcavadora, escavadeira, escavadora, escavatore
      backhoe: {names: "backhoe loader, Baggerlader, tractopelle, retroexcavadora, retroescavadeira, terna"}
      loader linkage:
        names: >
          loaders, LHD, telehandler, telescopic handler, telescopic loader, Teleskoplader,
          front loader, skid steer, skid steer loader, track loader, loading shovel, Lader, Radlader,
          Frontlader, chargeuse, chargeur, cargadora, pala cargadora, carregadeira, pá carregadeira, pala gommata,
          pala caricatrice
      roller: {names: "track roller, track rollers, carrier roller, Laufrolle, galet"}
      bogie wheel pivot: {names: "bogies, bogie wheel"}
      steer cylinder:
        names: >
          steering cylinders, steering ram, Lenkzylinder, vérin de direction, cilindro de dirección,
          cilindro de direção, cilindro di sterzo
      control linkage: {names: "control lever, control rod, Steuergestänge, tringlerie de commande"}
      dump or swing cylinder:
        names: >
          dump cylinders, swing cylinders, tipping cylinder, tipper cylinder, dump truck hoist cylinder, slew cylinder,
          Kippzylinder, Schwenkzylinder
      other machine:
        means: none
        names: >
          none, other, conveyor, belt conveyor, conveyor roller, pump, gear pump, fan, blower, valve, butterfly valve,
          door, hinge, gate, scissor lift, crane, hoist, winch, packaging, printing, textile, machine tool, robot,
          gearbox, electric motor, solar tracker, forklift, agitator, mixer, damper, actuator, wind turbine, water turbine,
           Förderband, Pumpe, Kran, convoyeur, pompe, grue, bomba, grúa, pompa,
          gru
        say: No design load is printed for this machine.
