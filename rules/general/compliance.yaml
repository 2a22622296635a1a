# Lead, food and drinking water.
format: 1

rules:
  - id: lead.present
    topic: compliance
    when: lead_free and lead == "present"
    verdict: reject
    say: The {material} lining contains lead.
    source: {du: Table 1}

  - id: lead.none
    topic: compliance
    when: lead_free and lead == "none"
    verdict: info
    say: "{material} is lead-free."
    source: {dp4: "1.1"}

  - id: lead.undeclared
    topic: compliance
    when: lead_free and lead == "undeclared"
    verdict: review
    say: "No lead is listed in {material}, but it is not declared lead-free either: ask {maker} for a declaration."
    source: {fiber: 2 and 10, iko: Structure and Features}

  - id: food.lead
    topic: compliance
    when: food_contact and lead == "present"
    verdict: reject
    say: The {material} lining contains lead, which must not reach food or drinking water.
    source: "{handbook}, on what the lining is made of; the ban is common practice"

  - id: food.no-approval
    topic: compliance
    when: food_contact and lead != "present"
    verdict: review
    say: "No approval of {material} for food or drinking water is known here: ask {maker} for one that holds in your market."
    source: "{handbook}, which shows none"
