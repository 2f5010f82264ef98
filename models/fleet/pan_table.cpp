#include "models/fleet/pan_table.h"

#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/fleet/policy_settings.h"

namespace meshdeck::fleet {
namespace {

Result<RadioKind> parseRadio(const QString& text)
{
    for (const RadioKind radio : {RadioKind::Lab, RadioKind::Kbit50, RadioKind::Kbit150}) {
        if (text.compare(nameOf(radio), Qt::CaseInsensitive) == 0)
            return radio;
    }
    return fail(Text::tr("“%1” is not a radio. Choose 50k, 150k, lab or auto.").arg(text));
}

Result<double> parseBudget(QString text)
{
    const double budget = text.replace(',', '.').toDouble();
    if (budget >= 0.01 && budget <= 5000)
        return budget;
    return fail(Text::tr("A budget is from 0.01 to 5,000 packets a second, or auto."));
}

Result<> applySetting(PanSettings& settings, const QString& name, const QString& value)
{
    const bool unsets = value.isEmpty() || (name != "name" && (value.toLower() == "auto" || value.toLower() == "off"));
    if (name == "name") {
        settings.name = value;
        return unsets ? Result<>() : checkTitle(value);
    }
    if (name == "radio") {
        settings.radio = RadioKind::Unknown;
        return unsets ? Result<>() : parseRadio(value).map([&](RadioKind radio) { settings.radio = radio; });
    }
    if (name == "budget") {
        settings.budget.reset();
        return unsets ? Result<>() : parseBudget(value).map([&](double budget) { settings.budget = budget; });
    }
    if (name != "multicast")
        return fail(ErrorCode::NotFound, Text::tr("A PAN has the settings name, radio, budget and multicast."));
    settings.multicast = unsets ? QString() : value;
    return unsets ? Result<>() : parseMulticastRoute(value).map([](const MulticastRoute&) {});
}

} // namespace

const Pan* PanTable::find(OptionalInt number) const
{
    const auto found = m_pans.find(number.valueOr(unknownPan));
    return found == m_pans.end() ? nullptr : &found->second;
}

Result<const Pan*> PanTable::findNamed(const QString& text) const
{
    bool isNumber = false;
    const QString digits = text.startsWith('#') ? text.mid(1) : text;
    const int number = digits.toInt(&isNumber, digits.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    QStringList candidates;
    const Pan* found = nullptr;
    for (const auto& [own, pan] : m_pans) {
        if (!text.isEmpty() && pan.settings.name.compare(text, Qt::CaseInsensitive) == 0)
            return &pan;
        if (isNumber && number == (text.startsWith('#') ? own : pan.identity.id)) {
            found = &pan;
            candidates << QString("#%1 (%2)").arg(own).arg(printable(QString::fromStdString(pan.identity.network)));
        }
    }
    if (candidates.size() > 1)
        return fail(ErrorCode::Conflict,
                    Text::tr("Several networks have the PAN ID %1. Name one of %2.").arg(text, candidates.join(", ")));
    if (!found && isNumber)
        found = find(number);
    if (!found)
        return fail(ErrorCode::NotFound, Text::tr("There is no PAN “%1”.").arg(text));
    return found;
}

void PanTable::put(const Pan& pan)
{
    if (m_pans.insert_or_assign(pan.number, pan).second)
        m_numbersById.emplace(pan.identity.id, pan.number);
    if (pan.settings.radio != RadioKind::Unknown || pan.settings.budget)
        m_withRadioSettings.insert(pan.number);
}

std::optional<Pan> PanTable::newPan(const PanIdentity& told) const
{
    if (m_pans.size() >= maxPans)
        return std::nullopt;
    Pan pan{told.id, told};
    for (std::int32_t other = UINT16_MAX; m_pans.contains(pan.number); --other)
        pan.number = other;
    // A border router that has got another PAN ID or another address still has the same radio.
    for (const std::int32_t number : m_withRadioSettings) {
        const Pan& known = m_pans.at(number);
        const PanIdentity& was = known.identity;
        if (!told.network.empty() && was.network == told.network &&
            (was.id == told.id || (told.dodag && was.dodag == told.dodag)))
            pan.settings = {.radio = known.settings.radio, .budget = known.settings.budget};
    }
    return pan;
}

std::optional<Pan> PanTable::resolve(const PanIdentity& told, const Pan* present) const
{
    const Pan* found = present && present->identity.fits(told) ? present : nullptr;
    for (auto [entry, end] = m_numbersById.equal_range(told.id); !found && entry != end; ++entry) {
        if (m_pans.at(entry->second).identity.fits(told))
            found = &m_pans.at(entry->second);
    }
    if (!found)
        return newPan(told);
    Pan pan = *found;
    if (!told.network.empty())
        pan.identity.network = told.network;
    if (told.dodag)
        pan.identity.dodag = told.dodag;
    return pan;
}

Result<Pan> PanTable::edited(Pan pan, const QMap<QString, QString>& values) const
{
    for (const auto [name, value] : values.asKeyValueRange()) {
        if (const Result<> applied = applySetting(pan.settings, name, value.trimmed()); !applied)
            return failIn(name, applied);
    }
    const QString& name = pan.settings.name;
    if (!values.contains("name") || name.isEmpty())
        return pan;
    if (const auto other = findNamed(name);
        other ? (*other)->number != pan.number : other.error().code == ErrorCode::Conflict)
        return fail(ErrorCode::Conflict, Text::tr("“%1” stands for another PAN already.").arg(name));
    return pan;
}

} // namespace meshdeck::fleet
