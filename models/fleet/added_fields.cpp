#include "models/fleet/added_fields.h"

#include <QStringList>

#include <cmath>

namespace meshdeck::fleet {
namespace {

/// A counter that falls from near the top of 32 bits to near 0 has wrapped. Any other fall is a reset to 0.
double increaseOf(double before, double after, double scale)
{
    const double range = std::ldexp(scale, 32);
    if (after >= before)
        return after - before;
    const bool hasWrapped = before < range && before > 0.9 * range && after < 0.1 * range;
    return hasWrapped ? after + range - before : std::max(after, 0.0);
}

double picked(AddedField::Pick pick, double sofar, double next)
{
    switch (pick) {
    case AddedField::Pick::First: return sofar;
    case AddedField::Pick::Last: return next;
    case AddedField::Pick::Min: return std::min(sofar, next);
    case AddedField::Pick::Max: return std::max(sofar, next);
    default: return sofar + next;
    }
}

} // namespace

bool AddedField::takesReading(const QString& observed) const
{
    return !path && (observed == reading || observed.endsWith(':' + reading) || observed.endsWith('/' + reading));
}

std::optional<FieldReading> AddedField::note(FieldValues& values, double told, Instant now) const
{
    const double value = scale < 1 ? told / (1 / scale) : told * scale; // 3300 / 1000 is 3.3, and 3300 × 0.001 is not.
    if (!std::isfinite(value))
        return std::nullopt;
    const auto time = static_cast<std::uint32_t>(unixSeconds(now));
    FieldValues::List& list = values.edit();
    auto* known = std::ranges::find(list, id, &FieldValue::field);
    if (known == list.end()) {
        list.push_back({id, time, value});
        return isCounter ? std::nullopt : std::optional(FieldReading{id, value});
    }
    const FieldValue before = *known;
    known->time = time;
    known->value = value;
    if (!isCounter)
        return FieldReading{id, value};
    const double increase = increaseOf(before.value, value, scale);
    known->increase.moveOn(dayNumberOf(now) - dayNumberOf(before.when()));
    known->increase.today += static_cast<float>(std::min(increase, 1e30));
    return FieldReading{id, increase, std::max<Seconds>(Seconds(std::int64_t{time} - before.time), 1s)};
}

const AddedField* AddedFields::find(const QString& name) const
{
    const auto found = std::ranges::find(m_fields, name.toLower(), &AddedField::name);
    return found == m_fields.end() ? nullptr : &*found;
}

Result<AddedField> AddedFields::require(const QString& name) const
{
    if (const AddedField* field = find(name))
        return *field;
    QStringList names;
    for (const AddedField& field : m_fields)
        names << field.name;
    return fail(ErrorCode::NotFound,
                names.isEmpty() ? Text::tr("No field “%1” has been added.").arg(name)
                                : Text::tr("No field “%1” has been added. There are: %2.").arg(name, names.join(", ")));
}

FieldReadings AddedFields::read(std::span<const csmp::TlvView> tlvs, FieldValues& values, Instant now) const
{
    const auto isRemoved = [this](const FieldValue& value) {
        return std::ranges::count(m_fields, value.field, &AddedField::id) == 0;
    };
    if (std::ranges::any_of(values.all(), isRemoved)) {
        FieldValues::List& list = values.edit();
        list.erase(std::remove_if(list.begin(), list.end(), isRemoved), list.end());
        if (list.empty())
            values = {};
    }

    FieldReadings readings;
    for (const AddedField& field : m_fields) {
        std::optional<double> told;
        for (const csmp::TlvView& tlv : tlvs) {
            if (field.path && tlv.id == field.path->tlv)
                field.path->read(tlv.value, now,
                                 [&](double next) { told = told ? picked(field.pick, *told, next) : next; });
        }
        if (const auto reading = told ? field.note(values, *told, now) : std::nullopt)
            readings.push_back(*reading);
    }
    return readings;
}

} // namespace meshdeck::fleet
