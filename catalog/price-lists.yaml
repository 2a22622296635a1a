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
