# Steels and irons, for shafts and housings alike. A bare grade is in its as-supplied state.
# Which family a grade belongs to is our reading of its designation.
format: 1

terms:
  - fields: [shaft_material, housing_material]
    things:
      steel:
        names: >
          stl, st, Stahl, Stahlguss, Stahlwelle, Stahlgehäuse, Stahlbolzen, Rundstahl,
          Wellenstahl, acier, acero, aço, acciaio

      stainless steel:
        under: steel
        names: >
          stainless, SS, S/S, SST, St St, St steel, stn stl, stnls, S steel, SSTL, CRES, inox,
          corrosion resistant steel, Edelstahl, Edelstahlwelle, Edelstahlguss, Edelstahlbolzen,
          Edelstahlgehäuse, rostfrei, rostfreier, nichtrostend, nichtrostender, Niro, Nirosta, VA, inoxydable,
          inoxidable, inoxidável, inossidabile, SUS, STS
      austenitic stainless steel:
        under: stainless steel
        names: >
          austenitic stainless steel, austenitic, austenitisch, austénitique, austenítico, 18-8, 18/8, 18-10, 18/10,
          V5A, V2A, V4A, A4, 300 series, EN58, marine grade stainless, chrome nickel stainless,
          Chromnickelstahl, CrNi-Stahl
        patterns:
          - '(ss|sus|sts|tp|f)?(30[1-5]|316|321|347)(l|h|s|ln|ti|se)?'
          - 's3(0[1-5]|16|47)0[0-9]|s3210[09]|3(0[34]|16|21)s\d\d|a[24]-[578]0'
          - '1\.4(30[1356789]|31[01]|40[1489]|429|43[256]|541|550|567|57[018]|581)'
          - 'g?x\d{1,2}crni(mo|ti|nb|s|n|cu){0,3}(17-?1[123]|18-?([89]|1[0-5])|19-?1[01])(-?[2-4])?'
          - '(0|00|1|0[26]|022|12)cr1[789]ni\d{1,2}(ti|mo2|mo2ti)?|cf[38]m?|scs1[346]a?'
          - 'z\dcn[dtf]?1[78][-.]\d\d(-\d\d)?'
      high-nickel stainless steel:
        under: austenitic stainless steel
        names: 904L, 254 SMO, 6Mo, AL-6XN, super austenitic
        patterns: ['(ss|sus|sts|tp|f)?(309|310|317)(l|h|s|ln)?|s3(09|10|17)0\d|s31254|1\.4(43[89]|529|539|547|828|84[15])']
        say: The factor for stainless steel is printed only for grades with 7 to 10 % nickel, and this has more.
      nitrogen-strengthened stainless steel:
        under: low-nickel stainless steel
        names: Nitronic 50, Nitronic 60, XM-19, S20910, S21800
        say: The factor for stainless steel is printed only for the usual grades with 7 to 10 % nickel.
      low-nickel stainless steel:
        under: stainless steel
        names: >
          ferritic, ferritisch, duplex, super duplex, lean duplex, DSS, SDSS, SAF 2205, SAF 2507, Zeron 100, Ferralium,
          Custom 450, Custom 455, Custom 465, 2205, 2507, 2304, 2101, 329, F51, F53, F55, S31803, S32205, S32750,
          S32760, precipitation hardening, precipitation hardened, PH, 400 series, chrome stainless, chromium stainless,
          3CR12, Aquamet 17, Aquamet 22
        patterns:
          - '(ss|sus|sts)?(20[12]|409|430f?|434|439|441|444|630|631)|(17[-/][47]|15[-/]5|13[-/]8)(ph)?(mo)?|s17400'
          - 's15500|s32(001|003|101|202|304)|ldx(2101)?|1\.4162'
          - '1\.4(003|016|10[45]|113|362|372|410|418|46[02]|50[19]|51[02]|54[258]|568)'
          - 'x\d{1,2}crni(mo|cu|nb|al|n|w){1,4}(15-5|16-[45]|17-[47]|22-5|25-7)(-\d)?|x\d{1,2}cr(mo|ti)?s?17'
        say: The factor for stainless steel is printed only for grades with 7 to 10 % nickel.
      martensitic stainless steel:
        under: low-nickel stainless steel
        names: >
          martensitic, martensitisch, martensitique, martensítico, EN56
        patterns:
          - '(ss|sus|sts)?420(f|j2|s\d\d)?|s42000|1\.4(028|03[145]|122)'
          - 'x[3-9]\dcr(mo|ni|s|v){0,2}1[2-7](-\d)?|([34]|[34]0)cr13|z[34]\dc13'
        say: The factor for stainless steel is printed only for grades with 7 to 10 % nickel.
      low-carbon martensitic stainless steel:
        under: martensitic stainless steel
        names: 13Cr, 13% Cr, 13% chrome, EN57, CA15, CA6NM, F6NM
        patterns:
          - '(ss|sus|sts)?(403|41[0456]|422|431)(f|j[12]|s\d\d)?|(sus)?420j1|s4(1[06]|31)00'
          - '1\.4(00[56]|02[14]|057|313)'
          - 'x[012]\dcr(mo|ni|s|v){0,2}1[2-7](-\d)?|x3crnimo13-4|([12]|12|20)cr13|(1|14)cr17ni2|z[12]\dc13'
        say: >
          The factor for stainless steel is printed only for grades with 7 to 10 % nickel, and this grade does not harden
          to 50 HRC.
      stainless bearing steel:
        under: martensitic stainless steel
        patterns: ['(ss|sus)?440[abc]?|1\.41(12|25)|x(90crmov18|105crmo17)|9cr18(mo)?']

      carbon steel:
        under: steel
        names: >
          plain carbon steel, plain steel, CS, unalloyed, non-alloy, Kohlenstoffstahl, C-Stahl, unlegiert, unlegierter,
          acero al carbono
      mild steel:
        under: carbon steel
        names: >
          mild, MS, low carbon, structural, free cutting, free machining, leaded, IS 2062, E24, E36, A37, A42, Corten A,
          Corten B, Corten, HSLA, wrought iron, soft iron, Baustahl,
          Automatenstahl, acier doux, acier de construction, acero dulce, acero estructural, aço doce, aço estrutural,
          acciaio dolce, acciaio da costruzione, baixo carbono, bajo carbono, AVP, EN1A, EN3, EN3B, EN32, EN32B, Domex,
          Strenx, Weldox, WCB, LCB, LCC, 20 steel, 20号钢
        patterns:
          - 'c?(10[012]\d|11[01]\d|12[01]\d|1[12]l1\d)'
          - '[sep](185|235|25[05]|265|275|295|335|35[05]|360|420|460|500|690|700)(j[r02]|k2|[nmq]l?[12]?|mc|gh)?(g[1-4])?[chw]?(n|ar)?'
          - '(r?st|ste|fe)(3[3-7]|4[24]|5[02]|60|70|355|360|430|510)([-.][0-4])?[bcdknu]?|d[cd][01][1-6]|dx5[1-4]d'
          - 'c[km]?(10|15|16|20|22|25)[er]?|xc(10|12|18)|s(10|15|20|25)c|sum2[234]l?|spcc|sphc|s[sm](41|400|490)[abc]?'
          - 'sc(410|450|480)|stk(400|490)|fe(e)?(235|275|355)'
          - 'q(195|215|235|275|345|355)[a-e]?|(9|10|11|15)s(mn)?(pb)?(13|20|28|30|36|37)[ck]?|c22\.8|g(s|e)?(17|20)mn5'
          - '16mn|2[13]0m(07|15)|220m07|(strenx|weldox|domex)\d{3}(mc|e)?|stkm1[1-3][a-c]?|zg2[0-7]0-[45][05]0|gsc25'
          - '0[478]0[am](1\d|20)'
          - 's?a(27|36|53|131|148|242|285|333|352|569|570|588|606|633|656|709|105|106|216|283|500|513|514|516|572|992|1011)(gr|grade)?-?([abc]|36|50|6[05]|70)?'
          - '(gs|ge)(38|45|52|60|2[046]0|300)'
          - '1\.(00[3-7]\d|011\d|03\d\d|040[12]|042\d|055\d|057\d|058\d|059\d|071[158]|073[67]|09[78]\d|112[12]|114[01]|1151|89\d\d)'
      bright mild steel: {under: mild steel, names: "CRS, BMS"}
      black mild steel: {under: mild steel, names: HRS}
      medium carbon steel:
        under: carbon steel
        names: >
          medium carbon, high carbon, silver steel, drill rod, spring steel, Silberstahl, Vergütungsstahl, Federstahl,
          stub, acero plata, aço prata, médio carbono, 45 steel, steel 45, 45钢, 45号钢, F114, F1140, W1
        patterns:
          - '[cks]?10[3-9]\d|c[kmf]?(30|35|40|43|45|50|53|55|60|67|75)[ers]?[cn]?|xc(38|42|48|55)(h1)?'
          - 'sm?(3[05]|4[0358]|5[058])c'
          - 'en(8|9|43)[a-dm]?|0[78]0[am][345]\d|(35|46)s20'
          - '1\.(050[13]|053[5]|054[0]|0601|118[016]|119[13]|120[1369]|1213|1221)'
        written: ['(?:35|4[05])\x23']
      carbon-manganese steel:
        under: carbon steel
        names: carbon manganese, Stressproof, Fatigueproof, ETG 88, ETG 100, EN14, EN15, 150M19, 150M36
        patterns: ['c?(11[34]\d|13[34]\d|15[2-5]\d)|g?[1-6]\dmn(v|vs|b)?\d?|(36|44)smn(pb)?(14|28)|1\.5217']
      bearing steel:
        under: alloy steel
        names: Wälzlagerstahl, Kugellagerstahl, acier à roulement, EN31, 100C6, 535A99
        patterns: ['e?52100|suj[23]|gcr15|100cr(mn|mo)?[67]|1\.3505']
      alloy steel:
        under: carbon steel
        names: >
          100Cr6+A, 100Cr6+AC, 100Cr6 G, L80, L7, F22, F11, Hy-Tuf, Astralloy, Ovako 280, Mangalloy, manganese steel,
          alloyed, low alloy, high tensile, high strength steel, chromoly, chromoloy, CrMo, cromoly, Nitralloy,
          Nitralloy 135, Nitralloy 135M, Hardox, Toolox, 300M, maraging, B7, ETD 150, Einsatzstahl, Nitrierstahl,
          legiert, legierter, allié, aleado, aço liga, aço ligado, legato, F125, F1250, F127
        patterns:
          - 'e?(4[013678]|8[1678]|9[38])[1-6][0257](h|ph)?|33[12]0|4[13]4[25]h?|(41|86)l[245]0'
          - '(51[1-6]|61[25]|92[56])[05]h?'
          - '(high)?(nickel|chrom(e|ium)?|moly|molybdenum|vanadium|manganese){1,3}(alloy)?steel'
          - 'chrom(e|ium)(moly|molybdenum|vanadium)'
          - '(induction|case|oil|air|water|through)?(hardening|nitriding|carburi[sz]ing)(tool|alloy)?steel'
          - '[1-6]\d(cr|ni|mo|mn|si)(cr|ni|mo|mn|si|al|ti|v|s|b){0,4}(\d{1,2}(-\d{1,2}){0,2})?[ag]?'
          - '(hardox|toolox|ar)(\d\d|[45][05]0)|g(s)?(25|34|42)crmo4'
          - '(scm|scr|sncm|snc|sacm)\d{3}h?|sup\d{1,2}|en(1[6-9]|2[3-6]|3[0369]|4[017]|35[1-5])[a-c]?[r-z]?'
          - '(605|655|70[89]|722|8[0-3]\d|905)m\d\d[r-z]?|\d\d(cd|ncd|nc|mc|cad)\d{1,2}([-.]\d\d)?'
          - '1\.([5-7]\d|8[1-5])\d\d'
      tool steel:
        under: alloy steel
        names: >
          Werkzeugstahl, acier à outils, acero de herramientas, aço ferramenta, acciaio per utensili, HSS,
          high speed steel, D2, D3, O1, O2, S7, H11, H13, M2, P20, SKD11, SKD61, SKS3, 115CrV3, 90MnCrV8, Cr12MoV
        patterns: ['1\.(2[0-8]|3[23])\d\d|x(15[35]crv?mov?12(-1)?|3[78]crmov5-1|40crmov5-1|210cr12)']

      vague alloy:   # not a plating, and not enough to go on
        under: alloy steel
        alone: false
        names: chrome alloy, chromium alloy, zinc steel

      cast iron:
        names: >
          iron, hierro, ferro, CI, SG iron, ADI, Meehanite, Dura-Bar, Gusseisen, Grauguss, Sphäroguss, Temperguss,
          Kugelgraphitguss, hierro fundido, ferro fundido, FoFo, GG, GGG, GJL, GJS, fonte GS, fonte GL
        patterns:
          - '(en)?gj(l|s|v|mb|mw)\d{3,4}([-.]\d{1,2})?(u|c|lt|rt)?|(ggg?|gt[sw]|ft)\d\d([-.]\d{1,2})?|(en)?j[ls]\d{4}'
          - '(fcd?|ht|qt|fg[ls]?)[1-8][0256]0(-\d{1,2})?|0\.[67]0\d\d|5\.[13]\d{3}|d(4018|4512|5506|7003)|g[1-4][05]00'
          - 'g(20|25|30|200|250|300)|(sg|gs)[3-7][025]0([-/]\d{1,2})?'
          - 'a48((class|cl)?-?[2-6][05]b?)?|a536|(a536-)?(60-40-18|65-45-12|80-55-0?6|100-70-0?3)'

    modifiers:
      A2:   # both a stainless fastener steel and a tool steel
        keeps: stainless steel, tool steel
      delivery state:
        names: C, H, K, M, N, Q, R, S, T, U, V, AR, BB, BC, BD, SH, SL, SR, Pb, ESR, VAR, mod, modified
        follows: true
        keeps: steel
      bolt class:
        patterns: ['(class|grade)?(4\.[68]|5\.[68]|8\.8|10\.9|12\.9)|grade[58]']
        implies: steel
        keeps: steel
      unalloyed: {names: "carbon, carbone, carbono, carbonio, al carbon, al carbono, al carbonio", keeps: steel}
      iron type:
        names: >
          grey, gray, ductile, spheroidal, spheroidal graphite, malleable, chilled, grise, gris, cinzento, grigia,
          sferoidale, sphéroïdal, à graphite sphéroïdal, dúctil, mit Kugelgraphit, mit Lamellengraphit
        keeps: cast iron
      iron grade: {patterns: ['(350[-/]22|400[-/]1[258]|420[-/]12|450[-/]10|500[-/]7|600[-/]3|700[-/]2)'], keeps: cast iron}
      nodular: {implies: cast iron, keeps: cast iron}
      iron class: {patterns: ['(class|grade)([2-6][05]b?|[1-4][05]0|220)'], keeps: cast iron}
      casting:
        names: Guss, fonte, fundición, ghisa
        implies: cast iron

  - fields: [shaft_material]
    things:
      low-nickel stainless steel: {kind: soft}
      high-nickel stainless steel: {means: low-nickel stainless steel, traits: austenitic shaft}
      nitrogen-strengthened stainless steel: {traits: austenitic shaft}
      bright mild steel: {traits: unground shaft}
      black mild steel: {traits: rough shaft}
      stainless bearing steel: {means: hardened stainless steel}
