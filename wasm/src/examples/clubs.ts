// An invented school: each student ranks up to three clubs. None of these people exists.
import type { Instance } from "../model/types.js";

const places = { Art: 5, Band: 4, Chess: 4, Drama: 5, Football: 6, Gardening: 6 };

/** Each entry is a student's name, followed by the clubs from first choice to last. */
const years = {
  "Year 7":
    "Ada Art Band Chess, Ben Football Chess Band, Cleo Art Drama Band, Dev Chess Band Art, Elif Band Art, Finn Football Drama Gardening, Gia Art Chess, Hugo Chess Art Band, Ines Drama Art Football, Jun Band Chess Art, Kofi Football Band Drama, Léa Art Band",
  "Year 8":
    "Mei Art Chess Band, Nils Chess Band, Omar Football Art Gardening, Pia Drama Band Art, Quinn Band Art Chess, Rosa Art Band Chess, Sami Football Chess Drama, Tara Gardening Art Drama, Uma Chess Art, Vik Football Drama Band",
  "Year 9":
    "Wren Art Band, Xavi Football Band Chess, Yara Drama Art Gardening, Zoë Band Chess Art, Arlo Chess Art Band, Bea Art Drama Chess, Cem Football Gardening Art, Dara Band Art Chess",
};

export function clubs(): Instance {
  const classes = Object.entries(years).map(([name, text]) => ({
    name,
    students: text.split(", ").map((entry) => entry.split(" ")),
  }));
  const students = classes.flatMap((year) => year.students);
  return {
    classes: classes.map((year) => ({
      name: year.name,
      agents: year.students.map(([name]) => name),
    })),
    items: Object.entries(places).map(([club, count]) => {
      const likers = students.filter((entry) => entry.includes(club));
      return {
        name: club,
        likedBy: likers.map(([name]) => name),
        count,
        distinct: true,
        scores: likers.map((entry) => entry.indexOf(club)),
      };
    }),
    prefer: "low",
  };
}
