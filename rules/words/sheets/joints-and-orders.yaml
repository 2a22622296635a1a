# The headings of columns that are no part of a duty. Each must be the whole heading, in any letter
# case and with any punctuation: "Qty per joint" counts no joints.
format: 1

sheets:
  whole_names:
    # A row's order. Where a sheet has several of one list, the first of that list is read.
    order_customer: [order customer, customer, customer id, customer no, Kunde]
    order_quantity: [order quantity, order qty, joints, quantity, qty, Bestellmenge, Menge]
    order_currency: [order currency, currency, Währung]

    # The joints of a machine.
    joint_name:
      [name, Gelenk,
       joint, joint name, joint id, joint no, joint number, joint ref,
       pivot, pivot name, pivot id, pivot no, pivot number, pivot ref,
       pin, pin name, pin id, pin no, pin number, pin ref,
       position, position name, position id, position no, position number, position ref,
       pos, pos name, pos id, pos no, pos number, pos ref,
       tag, tag name, tag id, tag no, tag number, tag ref,
       item, item name, item id, item no, item number, item ref]
    joint_description:
      [description, desc, location, joint description, joint desc, joint location, Benennung,
       Beschreibung]
    joint_count:
      [qty, quantity, count, joint qty, joint quantity, joint count, joints, number of joints,
       no of joints, qty of joints, no off, Anzahl, Menge, Stück]

    # Each of these may follow a count's heading, in this order: "Qty per machine (pcs)".
    per_machine:
      [machine, per machine, pro machine, je machine, unit, per unit, pro unit, je unit,
       vehicle, per vehicle, pro vehicle, je vehicle, Maschine, per Maschine, pro Maschine,
       je Maschine]
    pieces: [pcs, "off"]
