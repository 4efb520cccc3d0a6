"""The programmes of a scenario with targets: which get a verdict, and each one's returns in sentences."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from rhs.model_interface.parts import Paragraphs, Verdict
from rhs.model_interface.views import Scenario
from rhs.report import phrases
from rhs.report.returns.balance import Balance, chances_to_pay, gets_back
from rhs.report.returns.verdicts import verdict
from rhs.wording.words import Words

JOINT = "joint"  # All the spending, set against all the targets together.
OUTSIDER = "other"  # A payer whose savings no model counts.
ROUNDING = 0.5  # Sums of money that differ by less are the same.


@dataclass(frozen=True)
class Programme:
    """Spending, set against one risk factor's targets or against all of them."""

    risk_factor: str
    payers: Sequence[Balance]  # Each with its own share of the cost, which may be none.
    purse: Balance  # The public purse, with the whole cost.
    society: Balance | None = None

    @property
    def paying(self) -> list[Balance]:
        """Those who bear some of the cost, the largest first."""
        return sorted((p for p in self.payers if p.spent), key=lambda payer: -payer.spent)

    @property
    def parties(self) -> list[Balance]:
        """Whom its verdict is about: those who pay, and the purse unless one of them bears it all."""
        paying = [payer for payer in self.paying if payer.party != OUTSIDER]
        return paying if paying and self.is_borne_by(paying[0]) else [*paying, self.purse]

    def is_borne_by(self, payer: Balance) -> bool:
        return payer.spent > self.purse.spent - ROUNDING


@dataclass(frozen=True)
class Programmes:
    """All that a scenario spends on. It is false when that is nothing."""

    each: Sequence[Programme]  # The joint one first, and then the dearest.
    targeted: Sequence[str]  # The risk factors that have a target.

    @classmethod
    def of(cls, scenario: Scenario, programmes: Iterable[Programme]) -> "Programmes":
        each = [programme for programme in programmes if programme.purse.spent]
        each.sort(key=lambda programme: (programme.risk_factor != JOINT, -programme.purse.spent))
        return cls(each, [row["risk_factor"] for row in scenario.view("target").rows])

    def __bool__(self) -> bool:
        return bool(self.each)

    @property
    def judged(self) -> list[Programme]:
        """Those that get a verdict. The joint one must not take credit for a target that nobody pays for."""
        own = [programme for programme in self.each if programme.risk_factor != JOINT]
        if not self._has_joint:
            return own
        joint = self.each[0]
        has_common_cost = joint.purse.spent > sum(p.purse.spent for p in own) + ROUNDING
        are_all_paid_for = {programme.risk_factor for programme in own} >= set(self.targeted)
        return [joint] if has_common_cost or are_all_paid_for else own

    @property
    def _has_joint(self) -> bool:
        return any(programme.risk_factor == JOINT for programme in self.each)

    def verdict(self, programme: Programme, terms: Sequence[str], words: Words) -> Verdict:
        is_alone = programme.risk_factor == JOINT or len(self.targeted) < 2
        name = words.text(
            "the_programme" if is_alone else "the_programme_for",
            risk_factor=phrases.inside_sentence(programme.risk_factor, words),
        )
        # Where several payers bear the cost of added years, one may gain while another loses.
        netted = [payer for payer in programme.payers if payer.added_cost is not None]
        others = [*(netted if netted[1:] else []), programme.purse]
        return verdict(name, programme.parties, others, terms, words)

    def paragraphs(self, words: Words) -> Paragraphs:
        """For each programme its cost, and the return to those who pay, to the purse and to society."""
        return [
            [
                self._cost(programme, words),
                *(_payers_return(programme, payer, words) for payer in programme.paying),
                _return("lead_purse_return", programme.purse, words),
                *_cost_per_qaly(programme.society, words),
                *chances([*programme.paying, programme.purse], "who", words),
            ]
            for programme in self.each
        ]

    def _cost(self, programme: Programme, words: Words) -> str:
        if programme.risk_factor == JOINT:
            key = "lead_all_programmes" if len(self.targeted) > 1 else "lead_all_prevention"
        else:
            key = "lead_programme_alone" if self._has_joint else "lead_one_programme"
        return words.text(
            key,
            risk_factor=phrases.inside_sentence(programme.risk_factor, words),
            money=words.money(programme.purse.spent, programme.purse.currency),
        )


def verdict_terms(scenario: Scenario, words: Words) -> list[str]:
    """What a verdict rests on."""
    years, first = phrases.years(scenario, words), scenario["first_year"]
    late = [words.text("verdict_first_year", year=words.year(first))] if first > 1 else []
    return [words.text("verdict_terms", years=years, basis=scenario.basis(words)), *late]


def returns_terms(scenario: Scenario, words: Words) -> str:
    """What the paragraphs rest on."""
    years = phrases.years(scenario, words)
    return words.text("lead_returns_basis", years=years, basis=scenario.basis(words))


def chances(
    balances: Iterable[Balance], naming: Literal["who", "party"], words: Words
) -> list[str]:
    """With costs missing, a draw in which the savings are the larger does not show that it pays.

    A verdict names a party, such as the region, and a paragraph names what it pays for.
    """
    known = (b for b in balances if not b.missing and b.party != OUTSIDER)
    return chances_to_pay({words.text(f"{naming}_{b.party}"): b.chance for b in known}, words)


def _payers_return(programme: Programme, payer: Balance, words: Words) -> str:
    share = words.money(payer.spent, payer.currency)
    if programme.is_borne_by(payer):
        share = words.text("lead_all_of_it")
    if payer.party == OUTSIDER:
        return words.text("lead_outside_payer", share=share)
    return _return("lead_payer_return", payer, words, share)


def _return(key: str, balance: Balance, words: Words, share: str = "") -> str:
    who = words.text(f"who_{balance.party}")
    if balance.net is None or balance.return_per_unit is None:
        return phrases.capitalised(words.text(f"{key}_unknown", who=who, share=share))
    sentence = words.text(
        key,
        who=who,
        share=share,
        gets_back=gets_back(balance.return_per_unit, balance.currency, words),
        counting=_counting(balance, words),
        balance=balance.result(words),
        even=balance.breaks_even(words),
    )
    return phrases.capitalised(sentence)


def _cost_per_qaly(society: Balance | None, words: Words) -> list[str]:
    if society is None or society.cost_per_health is None or round(society.health, 6) <= 0:
        return []
    money = words.money(society.cost_per_health, society.currency)
    return [words.text("lead_cost_per_qaly", money=money, counting=_counting(society, words))]


def _counting(balance: Balance, words: Words) -> str:
    return f", {words.text(balance.counting)}" if balance.counting else ""
