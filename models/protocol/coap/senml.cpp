#include "models/protocol/coap/senml.h"

#include <QCborArray>
#include <QCborMap>

#include <cmath>

namespace meshdeck::coap::senml {
namespace {

/// From the label -6 on.
const QStringList& labelNames()
{
    static const QStringList names{"bs", "bv", "bu", "bt", "bn", "bver", "n", "u",
                                   "v",  "vs", "vb", "s",  "t",  "ut",   "vd"};
    return names;
}
constexpr qint64 firstLabel = -6;

using Fields = QHash<QString, QCborValue>;

bool hasItsType(const QString& name, const QCborValue& value)
{
    if (name == "bn" || name == "bu" || name == "n" || name == "u" || name == "vs")
        return value.isString();
    if (name == "vd")
        return value.isString() || value.isByteArray();
    return name == "vb" ? value.isBool() : !value.isBool() && numberIn(value).has_value();
}

/// Those that the RFC knows, by their names.
Result<Fields> fieldsOf(const QCborValue& record)
{
    if (!record.isMap())
        return fail(Text::tr("It is not an object."));
    Fields fields;
    const QCborMap map = record.toMap();
    for (auto field = map.constBegin(); field != map.constEnd(); ++field) {
        const QCborValue key = field.key();
        const QString name = key.isInteger()
                                 ? labelNames().value(std::clamp<qint64>(key.toInteger(), -99, 99) - firstLabel)
                                 : key.toString();
        const QCborValue value = field.value();
        if (name.endsWith('_')) // §4.4
            return fail(Text::tr("Its field “%1” must be understood, and is unknown.").arg(name.left(40)));
        if (!labelNames().contains(name) || value.isNull())
            continue;
        // A value such as NaN is no fault of the pack's.
        if (!hasItsType(name, value) && !((name == "v" || name == "s") && value.isDouble()))
            return fail(Text::tr("Its field “%1” has a value of the wrong type.").arg(name));
        fields[name] = value;
    }
    return fields;
}

class Resolver {
public:
    explicit Resolver(Instant arrival) : m_arrival(arrival) {}

    Result<> take(const Fields& record)
    {
        constexpr double newestVersion = 10;
        constexpr double withSecondaryUnits = 26; // RFC 9100. Units are shown as they come.
        for (const auto [name, value] : record.asKeyValueRange()) {
            if (name.startsWith('b'))
                m_base[name] = value;
        }
        if (const double version = numberOf(m_base, "bver"); version > newestVersion && version != withSecondaryUnits)
            return fail(Text::tr("It is of the SenML version %1, which is unknown.").arg(version));

        constexpr qsizetype longestName = 64;
        const Measurement common{
            (m_base.value("bn").toString().right(longestName) + record.value("n").toString()).right(longestName), 0,
            record.value("u", m_base.value("bu")).toString().left(16),
            timeOfSeconds(numberOf(m_base, "bt") + numberOf(record, "t"), m_arrival)};
        const std::optional<double> value = valueOf(record);
        if (value)
            add(common, *value, {});
        // §4.5.4: of a sum and its base, one that is missing is zero. A record without either has no sum.
        if (record.contains("s"))
            add(common, numberOf(m_base, "bs") + numberIn(record["s"]).value_or(qQNaN()), value ? ":sum" : "");
        return {};
    }

    std::vector<Measurement> measurements;

private:
    static double numberOf(const Fields& fields, const QString& name)
    {
        return numberIn(fields.value(name)).value_or(0);
    }

    [[nodiscard]] std::optional<double> valueOf(const Fields& record) const
    {
        if (record.contains("v"))
            return numberOf(m_base, "bv") + numberIn(record["v"]).value_or(qQNaN());
        if (record.contains("vb"))
            return numberIn(record["vb"]);
        const bool hasOtherValue = record.contains("vs") || record.contains("vd") || record.contains("s");
        const bool hasOnlyBases = !record.contains("n") && !record.contains("t") && !record.contains("u");
        return hasOtherValue || hasOnlyBases ? std::nullopt : numberIn(m_base.value("bv"));
    }

    void add(Measurement measurement, double value, const QString& suffix)
    {
        measurement.value = value;
        measurement.name += suffix;
        if (!suffix.isEmpty() && !measurement.unit.isEmpty())
            measurement.unit += "·s"; // It is integrated over time.
        if (std::isfinite(value))
            measurements.push_back(std::move(measurement));
    }

    Instant m_arrival;
    Fields m_base;
};

} // namespace

Measurements resolve(const QCborValue& pack, Instant arrival)
{
    if (!pack.isArray())
        return {{}, Text::tr("SenML is an array of records, such as %1.").arg(R"([{"n":"level","v":80}])")};
    Resolver resolver(arrival);
    const QCborArray records = pack.toArray();
    for (qsizetype index = 0; index < records.size(); ++index) {
        const Result<> taken =
            fieldsOf(records.at(index)).and_then([&](const Fields& record) { return resolver.take(record); });
        if (!taken)
            return {{},
                    Text::tr("The SenML cannot be used because of its record %1. %2")
                        .arg(index + 1)
                        .arg(taken.error().message)};
    }
    return {std::move(resolver.measurements)};
}

QCborArray withNumericLabels(const QCborArray& pack)
{
    QCborArray labelled;
    for (const QCborValue entry : pack) {
        QCborMap record;
        const QCborMap given = entry.toMap();
        for (auto field = given.constBegin(); field != given.constEnd(); ++field) {
            const QString name = field.key().toString();
            const qsizetype known = labelNames().indexOf(name);
            QCborValue value = field.value();
            if (name == "vd" && value.isString())
                value = QByteArray::fromBase64(value.toString().toLatin1(), QByteArray::Base64UrlEncoding);
            record.insert(known < 0 ? QCborValue(name) : QCborValue(firstLabel + known), value);
        }
        labelled << record;
    }
    return labelled;
}

} // namespace meshdeck::coap::senml
