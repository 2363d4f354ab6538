// What column names mean, in the main European languages. Words are listed as `wordsOf` gives them.
const WORDS = {
  name:
    'name names fullname displayname nom noms nombre nombres nome nomi naam namen nazwa nazev ' +
    'nazov navn namn nimi nev nume naziv ime ad adi isim ονομα имя фио название наименование ' +
    'назва 名前 名称 氏名 姓名',
  title:
    'label title word words term lemma libelle titre mot titulo palabra titolo parola palavra ' +
    'bezeichnung titel wort woord tytul slowo слово',
  first:
    'first firstname namefirst givenname forename fname vorname prenom voornaam imie jmeno ' +
    'fornamn fornavn etunimi keresztnev prenume',
  last:
    'last lastname namelast surname familyname lname nachname familienname nomfamille apellido ' +
    'apellidos cognome sobrenome apelido achternaam nazwisko prijmeni efternamn efternavn ' +
    'etternavn sukunimi vezeteknev soyad soyadi επωνυμο фамилия',
  particle: 'tussenvoegsel tussenvoegsels voorvoegsel',
  thing:
    'city cities places town place stadt stadte ort gemeinde ville villes commune ciudad ciudades municipio localidad citta ' +
    'comune cidade stad plaats gemeente miasto miejscowosc mesto obec kaupunki varos oras sehir ' +
    'πολη город місто 都市 城市 player spieler joueur jugador giocatore jogador product produkt ' +
    'produit producto prodotto produto artikel item company firma customer airport station',
  weight:
    'population pop inhabitants einwohner einwohnerzahl bevolkerung habitants habitantes ' +
    'poblacion popolazione abitanti populacao inwoners bevolking ludnosc populacja obyvatel ' +
    'befolkning invanare nufus население 人口 count frequency freq occurrences anzahl haufigkeit ' +
    'frequence frecuencia frequenza frequencia aantal liczba pocet частота score points punkte ' +
    'puntos puntuacion punti punteggio pontos punten weight gewicht poids peso popularity votes ' +
    'views rating',
  code:
    'number no nr num n numero nummer numer cislo номер code codigo codice kod код dorsal sku ' +
    'zip postcode plz iata icao isbn ean symbol',
  aliases: 'alias aliases alternatenames alternativenames altnames othernames synonyms aka',
  id: 'id geonameid key uuid index rank',
  other:
    'country land pays pais paese kraj страна state region type category status email phone ' +
    'address date year age description note value price lat lon latitude longitude team',
};

/** What a named thing may belong to, narrowest first. */
const AFFILIATION_WORDS = {
  team:
    'team club verein mannschaft equipe equipo squadra equipa clube ploeg klub druzyna tym ' +
    'joukkue csapat echipa takim kulup ομαδα команда клуб チーム 球队',
  city:
    'city town municipality stadt ort gemeinde ville commune ciudad municipio localidad citta ' +
    'comune cidade stad plaats woonplaats gemeente miasto mesto obec kommun kommune kaupunki ' +
    'varos oras sehir πολη город місто 都市 城市',
  county:
    'county district kreis landkreis bezirk departement comte condado comarca distrito ' +
    'distretto powiat okres ilce раион',
  state:
    'state province subcountry subdivision admin prefecture canton bundesland kanton provinz ' +
    'etat estado provincia stato provincie wojewodztwo lan fylke maakunta megye judet νομος ' +
    'область штат 都道府県 省 省份',
  region: 'region regione regiao regio regiune bolge περιφερεια регион регіон 地域 地区',
  country:
    'country nation nationality land pays pais paese nazione kraj panstwo zeme maa orszag tara ' +
    'drzava ulke χωρα страна краіна 国 国名 国家',
};
/**
 * Words that matter to one rule each. They make no header: a list of companies may start with Total.
 */
const TOPIC_WORDS = {
  total:
    'total totals totale totales totaux totali totaal totalt totais subtotal sum summe summa suma ' +
    'somme soma gesamt gesamtsumme gesamtergebnis insgesamt zusammen zwischensumme eindtotaal ' +
    'ensemble razem ogolem celkem spolu osszesen yhteensa ialt toplam ukupno συνολο итого итог ' +
    'всего всього разом 合計 合计 総計 総数 总计 總計 小計 小计 計 합계 총계 المجموع',
  beforeTotal: 'grand sub general generale geral genel overall all i общии',
  world: 'world welt monde mundo mondo wereld swiat мир 世界',
  postcode:
    'zip zipcode postcode postcodes postal postale postalcode postleitzahl plz postnummer postnr ' +
    'postinumero pocztowy psc iranyitoszam pincode почтовыи 郵便番号 邮编 邮政编码 郵遞區號 우편번호',
  /** These also mean other things. */
  maybePostcode: 'cap cep cp npa pin post posta индекс',
  heaviness: 'weight gewicht poids peso',
  body:
    'height ht hohe große grosse korpergroße taille altura estatura altezza lengte length ' +
    'width bmi age alter edad eta idade leeftijd born birth birthdate dob body player athlete ' +
    'spieler joueur jugador team club kg kilos g grams lb lbs pounds oz net gross atomic molecular',
  prose:
    'note notes notiz nota comment comments remark remarks description desc definition meaning ' +
    'summary text message bemerkung beschreibung descripcion commentaire',
  address: 'address adresse direccion indirizzo endereco adres street strasse адрес',
  /** Their capitals are a code, where a company's are its name. */
  terminal: 'airport station',
  /** Those that no code of two letters gives away. */
  language:
    'eng english french german spanish italian portuguese dutch russian arabic chinese japanese ' +
    'korean thai hindi native local latin ascii kana romaji pinyin',
  latitude: 'lat latitude latitud latitudine breitengrad breite breedtegraad широта 緯度 纬度 위도',
  longitude:
    'lon lng long longitude longitud longitudine langengrad laengengrad lange laenge lengtegraad ' +
    'долгота 経度 经度 經度 경도',
};
const FORM = /^(iso|abbr|abbrev|abbreviation|alpha|short|[123])$/;

export type Meaning = keyof typeof WORDS;
export type Affiliation = keyof typeof AFFILIATION_WORDS;

export type Topic = keyof typeof TOPIC_WORDS;

export const AFFILIATIONS = Object.keys(AFFILIATION_WORDS) as Affiliation[];

const meanings = byWord(WORDS);
const affiliations = byWord(AFFILIATION_WORDS);
const topics = byWord(TOPIC_WORDS);

function byWord<Key extends string>(lists: Record<Key, string>): Map<string, Key> {
  const keys = Object.keys(lists) as Key[];
  return new Map(keys.flatMap((key) => lists[key].split(' ').map((word) => [word, key])));
}

export function wordsOf(name: string): string[] {
  const plain = name
    .slice(0, 80)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}|[º°]/gu, '')
    .replace(/ı/g, 'i')
    .replace(/ł/g, 'l')
    .normalize();
  const words = plain.match(/\p{L}+|\d+/gu) ?? [];
  // At the end, `de` is a language.
  const isInner = (i: number) => i > 0 && i < words.length - 1;
  return words.filter(
    (word, i) => !isInner(i) || !/^(of|the|d|d[aeiou]|del|della|der|la)$/.test(word),
  );
}

/** What the name means as a whole: `First Name`, `first_name` and `FIRSTNAME` are alike. */
export function meaningOf(name: string): Meaning | undefined {
  return meanings.get(wordsOf(name).join(''));
}

/** What each word of the name means: `city_name` is a thing and a name, and so is `Stadtname`. */
export function meaningsIn(name: string): (Meaning | undefined)[] {
  return partsOf(name).map((word) => meanings.get(word));
}

export function topicsIn(text: string): (Topic | undefined)[] {
  return wordsOf(text).map((word) => topics.get(word));
}

/** `Sub-region Name` and `nom_departement` are about where a thing is, not about the thing. */
export function mentionsAffiliation(name: string): boolean {
  return partsOf(name).some((word) => affiliations.has(word) && meanings.get(word) !== 'thing');
}

/** `State/Province` and `country_code` name an affiliation, but `country_population` does not. */
export function affiliationOf(name: string): Affiliation | undefined {
  const words = partsOf(name).filter((word) => !isForm(word));
  return words.every((word) => affiliations.has(word)) ? affiliations.get(words[0]) : undefined;
}

/** What a heading is about: `team_id` and `Team name` both give "team". */
export function subjectOf(name: string): string {
  return partsOf(name)
    .filter((word) => !isForm(word))
    .join(' ');
}

/** `name_th` and `name (English)` both give "name". */
export function withoutLanguage(name: string): string {
  const isLanguage = (word: string) =>
    (/^[a-z]{2}$/.test(word) && word !== 'id') || topics.get(word) === 'language';
  return wordsOf(name)
    .filter((word) => !isLanguage(word))
    .join(' ');
}

/** `cities` and `districtList` hold what could be rows, unlike `genres`. */
export function namesThings(key: string): boolean {
  return wordsOf(key)
    .flatMap((word) => [word, word.replace(/ies$/, 'y'), word.replace(/[sn]$/, '')])
    .some((word) => meanings.get(word) === 'thing' || affiliations.has(word));
}

/** Words that say only in which form a column gives its subject. */
function isForm(word: string): boolean {
  return FORM.test(word) || ['name', 'code', 'id'].includes(meanings.get(word) ?? '');
}

function partsOf(name: string): string[] {
  return wordsOf(name).flatMap((word) =>
    meanings.has(word) ? word : word.split(/(?=(?:name|naam|nummer|code)$)/),
  );
}
