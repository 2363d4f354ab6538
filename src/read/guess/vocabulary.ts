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

export type Meaning = keyof typeof WORDS;

const meanings = new Map<string, Meaning>();
for (const [meaning, words] of Object.entries(WORDS)) {
  for (const word of words.split(' ')) meanings.set(word, meaning as Meaning);
}

function wordsOf(name: string): string[] {
  const plain = name
    .slice(0, 80)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}|[º°]/gu, '')
    .replace(/ı/g, 'i')
    .replace(/ł/g, 'l');
  const words = plain.match(/\p{L}+|\d+/gu) ?? [];
  return words.filter((word, i) => i === 0 || !/^(of|the|d|d[aeiou]|del|della|der|la)$/.test(word));
}

/** What the name means as a whole: `First Name`, `first_name` and `FIRSTNAME` are alike. */
export function meaningOf(name: string): Meaning | undefined {
  return meanings.get(wordsOf(name).join(''));
}

/** What each word of the name means: `city_name` is a thing and a name, and so is `Stadtname`. */
export function meaningsIn(name: string): (Meaning | undefined)[] {
  return wordsOf(name)
    .flatMap((word) => (meanings.has(word) ? word : word.split(/(?=(?:name|naam|nummer|code)$)/)))
    .map((word) => meanings.get(word));
}
