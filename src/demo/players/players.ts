// Generated players: common names, combined at random. None of them is a real person.

export const STATUSES = ['Active', 'Injured', 'Suspended', 'Retired'] as const;

export interface Player {
  number: string;
  name: string;
  surname: string;
  document: string;
  status: (typeof STATUSES)[number];
}

const NAMES = (
  'Ada Adrián Aiko Alba Alejandro Amara Ana André Anna Björn Bruno Camille Carla Carlos Chloé ' +
  'Daniel Diego Elena Elif Emma Enzo Fatima Felix Freya Gabriel Giulia Hana Hugo Ibrahim Inês ' +
  'Iván Jakub Javier João Jonas Jorge Julia Kenji Kofi Lars Laura Layla Léa Leo Lucía Luis ' +
  'Łukasz Marco María Marta Mateo Mei Mia Miguel Nadia Nils Noah Nora Olga Omar Pablo Paula ' +
  'Pedro Priya Rafael Ravi Rosa Samir Sara Sergio Sofía Søren Teresa Thiago Tomás Uma Valeria ' +
  'Víctor Wei Ximena Yara Yusuf Zoë'
).split(' ');

const SURNAMES = (
  'Abbas Almeida Álvarez Andersen Bakker Becker Bianchi Blanco Brown Castro Chen Clarke Costa ' +
  "D'Angelo Delgado Demir Díaz Diallo Dubois Dvořák Eriksson Fernández Ferrari Fischer Fontaine " +
  'García Gómez González Greco Gupta Haddad Hansen Hernández Horvat Ibáñez Ito Ivanov Jansen ' +
  'Jiménez Jones Kaya Khan Kim Kovács Kowalski Larsen Laurent Lindqvist López Marín Martínez ' +
  "Mensah Meyer Molina Moreau Moreno Müller Muñoz Nakamura Navarro Nguyễn Novák Núñez O'Brien " +
  'Okafor Oliveira Ortega Öztürk Park Patel Peña Pereira Pérez Petrov Quintero Ramírez Ramos ' +
  'Ribeiro Ricci Rivera Romero Rossi Ruiz Sánchez Santos Sato Schäfer Schmidt Silva Singh Smith ' +
  'Suárez Suzuki Tanaka Taylor Torres Traoré Urbina Vargas Vázquez Virtanen Wagner Walsh Wang ' +
  'Weiß Wiśniewski Xu Yamamoto Yılmaz Young Zhang Zieliński'
).split(' ');

const SEED = 2026;
const COUNT = 1_000_000;
let lastNumber = COUNT;

const written = (number: number) => String(number).padStart(7, '0');

export const fullName = ({ name, surname }: Player) => `${name} ${surname}`.trim();

/** The same number always gives the same player. */
function generatePlayer(number: number): Player {
  let state = Math.imul(number, 0x9e3779b9) ^ SEED;
  const below = (limit: number) => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39;
    return Math.floor((((state ^ (state >>> 13)) >>> 0) / 2 ** 32) * limit);
  };
  return {
    number: written(number),
    name: NAMES[below(NAMES.length)],
    surname: SURNAMES[below(SURNAMES.length)],
    document: `${String.fromCharCode(65 + below(26))}${10_000_000 + below(90_000_000)}`,
    // Most are active.
    status: STATUSES[Math.max(below(8) - 4, 0)],
  };
}

/** One at a time, so that the client can make them in the same slices that it sends them in. */
export function* generatePlayers(): Generator<Player> {
  for (let number = 1; number <= COUNT; number++) yield generatePlayer(number);
}

/** The first word is the name, and any others are the surname. */
export function newPlayer(words: string, status: Player['status']): Player {
  const [name, ...rest] = words.split(' ');
  return { number: written(++lastNumber), name, surname: rest.join(' '), document: '', status };
}
