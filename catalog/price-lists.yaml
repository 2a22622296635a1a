# The headings of a site's price and stock lists, the surest first. A currency or a remark in brackets
# may stand beside each.
format: 1

price_lists:
  part_number:
    [part number, part no, part nr, "part #", p/n, pn, mpn, manufacturer part number, mfr part no,
     bearing number, bearing no, herstellerteilenummer, teilenummer, teile-nr, número de pieza,
     número de parte, numéro de pièce, part, bearing, order code, catalog number, catalog no,
     catalogue number, bestellnummer, designation, référence, réf, referencia, article number, article no,
     artikelnummer, artikel-nr, art-nr, item number, item no, item code, product code, material number,
     materialnummer, sku, código, codice, codice articolo, article, artikel, item, product, model,
     bezeichnung]
  price:
    [price, unit price, net price, list price, sales price, our price, price each, price per piece,
     price per unit, price/pc, price/unit, unit cost, cost, preis, einzelpreis, stückpreis, nettopreis,
     listenpreis, preis/stk, preis pro stück, prix, prix unitaire, prix ht, prix unitaire ht, precio,
     precio unitario, preço, preço unitário, prezzo, prezzo unitario]
  stock:
    [stock, in stock, stock qty, stock quantity, stock level, qty in stock, on hand, qty on hand,
     quantity on hand, on hand qty, available, qty available, available qty, available stock, inventory,
     bestand, lagerbestand, verfügbar, en stock, quantité en stock, existencias, estoque, giacenza,
     disponible, disponibilità]
  per: [price unit, per, preiseinheit, pe]
  currency: [currency, curr, crcy, währung, devise, moneda, moeda, valuta]
  # These two are words of cells.
  no_figure: [n/a, n.a., na, poa, on request, auf anfrage, sur demande, a consultar, su richiesta]
  total: [subtotal, grand total, sum, summe, gesamt, totale, somme, suma]

# What a file of offers may have besides.
offer_lists:
  # The site's own number. Where it is the only number, it is the part number too.
  sku:
    [our sku, sku code, sku no, sku number, customer sku, customer part number, customer part no,
     kundenartikelnummer, our part number, our part no, our item no, internal number, stock code,
     stock number, stock no, item number, item no, item code, item id, product code, product id,
     article number, article no, artikelnummer, artikel-nr, art-nr, material number, material no,
     materialnummer, code article, codice articolo, código, codice, article, artikel, item]
  least_quantity:
    [min quantity, minimum quantity, min qty, minimum qty, least qty, moq, min order qty, min order,
     minimum order, minimum order qty, minimum order quantity, min order quantity, from qty,
     from quantity, qty from, quantity from, break, break qty, break quantity, qty break, quantity break,
     price break, scale quantity, ab menge, staffel, staffelmenge, mindestmenge, mindestbestellmenge,
     quantité minimale, quantité minimum, qté min, cantidad mínima, quantidade mínima, quantità minima]
  lead_time_days:
    [lead time, lead time in days, lead days, lead time weeks, lead time in weeks, lead weeks,
     lead time working days, lead time business days, delivery time, delivery days, delivery weeks,
     delivery, planned delivery time, lieferzeit, lieferzeit tage, lieferzeit in tagen,
     lieferzeit wochen, lieferzeit in wochen, planlieferzeit, wiederbeschaffungszeit, délai,
     délai de livraison, plazo, plazo de entrega, prazo de entrega, tempo di consegna]
  customer:
    [customer id, customer code, customer no, customer number, "customer #", cust no, cust,
     customer account, account, account no, account number, sold-to, sold-to party, kundennummer,
     kunden-nr, kd-nr, kunde, debitor, code client, client, cliente, customer name]
  per: [price per, price uom, uom, unit of measure, unit, einheit]
  # The part number, where no other column can be. Beside one, it is more likely to say DU or bronze.
  last_resort: [material, matnr]
  # These two are words of cells: under per, and under customer.
  one_piece: [each, ea, e, pc, pcs, pce, piece, pieces, unit, un, nos, st, stk, stück, pièce, pz, ud]
  everyone: ["*", "-", all, all customers, everyone, alle]
  # An unknown heading with one of these in it stops the file: its rows might be one customer's alone.
  of_a_customer: [cust, kunde, client, account, debitor, debtor, sold-to, buyer]

# The calendar days in each unit of a lead time. A working day is 7/5 of one.
days_in:
  0: [stock, in stock, ex stock, from stock, ab lager, sofort, en stock]
  1: [d, day, days, calendar days, t, tag, tage, tagen, j, jour, jours, día, días, giorni]
  1.4: [wd, working day, working days, business day, business days, workdays, at, arbeitstage,
        werktage, jours ouvrés, días hábiles, giorni lavorativi]
  7: [w, wk, wks, week, weeks, wo, woche, wochen, semaine, semaines, semana, semanas, settimane]
  31: [month, months, monat, monate, mois, mes, meses, mesi]
