#include "models/editing/differences.h"

#include <QMap>

namespace meshdeck::editing {
namespace {

QMap<QString, QString> valuesOf(const fleet::Details& details)
{
    QMap<QString, QString> values{{"type", details.deviceType}, {"function", details.function}};
    if (details.position) {
        values["lat"] = QString::number(details.position->lat, 'g', 10);
        values["lng"] = QString::number(details.position->lng, 'g', 10);
    }
    for (const auto& [name, value] : details.properties)
        values["prop." + name] = value;
    return values;
}

} // namespace

events::AuditedDevice differences(const fleet::Device& before, const fleet::Device& after,
                                  const fleet::ConfigGroups& groups)
{
    events::AuditedDevice audited{before.eid};
    const auto compare = [&](const QString& name, const QString& was, const QString& is) {
        if (was != is)
            audited.changes.push_back({name, was, is});
    };
    compare(QStringLiteral("name"), before.name(), after.name());
    compare(QStringLiteral("label"), before.labels().join(u", "), after.labels().join(u", "));
    compare(QStringLiteral("group"), groups.of(before).name, groups.of(after).name);
    if (before.retired != after.retired)
        compare(QStringLiteral("retired"), before.retired ? "yes" : "no", after.retired ? "yes" : "no");
    const QMap<QString, QString> was = valuesOf(before.description.details());
    const QMap<QString, QString> is = valuesOf(after.description.details());
    QMap<QString, QString> both = was;
    both.insert(is);
    for (const QString& name : both.keys())
        compare(name, was.value(name), is.value(name));
    return audited;
}

} // namespace meshdeck::editing
