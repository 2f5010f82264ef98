#include "models/editing/export.h"

#include "models/base/text.h"
#include "models/inventory/cells.h"
#include "models/query/fields.h"
#include "models/query/query.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <set>

namespace meshdeck::editing {

namespace {

/// Writes whichever kind of value it is given.
struct CellWriter {
    bool isReported;

    QString operator()(std::monostate /*none*/) const { return {}; }
    QString operator()(bool value) const { return value ? "yes" : "no"; }
    QString operator()(std::int64_t number) const { return QString::number(number); }
    QString operator()(double number) const { return inventory::writeNumber(number); }
    QString operator()(Instant time) const { return QString::number(unixMillis(time)); }
    QString operator()(Eui64 eid) const { return inventory::writeEid(eid); }
    QString operator()(query::Enumerator value) const { return value.word; }
    QString operator()(const QString& text) const { return inventory::writeText(isReported ? printable(text) : text); }
    QString operator()(const QStringList& texts) const { return (*this)(texts.join(", ")); }
};

struct PropertyWriter {
    QJsonValue operator()(std::monostate /*none*/) const { return {}; }
    QJsonValue operator()(bool value) const { return value; }
    QJsonValue operator()(std::int64_t number) const { return qint64{number}; }
    QJsonValue operator()(double number) const { return number; }
    QJsonValue operator()(Instant time) const { return qint64{unixMillis(time)}; }
    QJsonValue operator()(Eui64 eid) const { return eid.toString(); }
    QJsonValue operator()(query::Enumerator value) const { return value.word; }
    QJsonValue operator()(const QString& text) const { return text; }
    QJsonValue operator()(const QStringList& texts) const { return texts.join(", "); }
};

/// A file has the inventory's fields, then the properties, and then the fields that devices report.
struct FileColumns {
    std::vector<const query::DeviceField*> ofInventory;
    QStringList properties;
    std::vector<const query::DeviceField*> reported;
};

FileColumns columnsWith(const google::protobuf::RepeatedPtrField<std::string>& properties)
{
    FileColumns columns;
    for (const query::DeviceField& field : query::deviceFields()) {
        if (field.csv && field.csv->isReported)
            columns.reported.push_back(&field);
        else if (field.csv)
            columns.ofInventory.push_back(&field);
    }
    for (const std::string& name : properties)
        columns.properties << toText(name);
    return columns;
}

QString headerOf(const FileColumns& columns)
{
    QStringList titles;
    for (const query::DeviceField* field : columns.ofInventory)
        titles << field->csv->title;
    for (const QString& name : columns.properties)
        titles << inventory::writeText(name);
    for (const query::DeviceField* field : columns.reported)
        titles << field->csv->title;
    return titles.join(',');
}

QString lineOf(const fleet::Device& device, const fleet::ConfigGroups& groups, const FileColumns& columns)
{
    QStringList cells;
    for (const query::DeviceField* field : columns.ofInventory)
        cells << std::visit(CellWriter{.isReported = false}, field->type.value(device, groups));
    const auto properties = device.description.details().properties;
    for (const QString& name : columns.properties) {
        const auto found = std::ranges::find(properties, name, &std::pair<QString, QString>::first);
        cells << (found == properties.end() ? QString() : inventory::writeText(found->second));
    }
    for (const query::DeviceField* field : columns.reported)
        cells << std::visit(CellWriter{.isReported = true}, field->type.value(device, groups));
    return cells.join(',');
}

/// With the same names as the columns of the CSV, so that it can be imported again.
std::string featureOf(const fleet::Device& device, const fleet::ConfigGroups& groups, const FileColumns& columns)
{
    QJsonObject properties;
    for (const auto& [name, value] : device.description.details().properties)
        properties[name] = value;
    for (const auto* fields : {&columns.ofInventory, &columns.reported}) {
        for (const query::DeviceField* field : *fields)
            properties[field->csv->title] = std::visit(PropertyWriter(), field->type.value(device, groups));
    }
    const QJsonArray point{properties.take("lng"), properties.take("lat")};
    const QJsonValue geometry =
        point.first().isDouble() ? QJsonObject{{"type", "Point"}, {"coordinates", point}} : QJsonValue();
    const QString line =
        QJsonDocument(QJsonObject{{"type", "Feature"}, {"geometry", geometry}, {"properties", properties}})
            .toJson(QJsonDocument::Compact);
    // So that a device's text cannot steer a terminal.
    QString escaped;
    for (const QChar character : line) {
        if (character.unicode() >= 0x7F &&
            (character.category() == QChar::Other_Control || character.category() == QChar::Other_Format))
            escaped += QString("\\u%1").arg(int{character.unicode()}, 4, 16, QChar('0'));
        else
            escaped += character;
    }
    return escaped.toStdString();
}

} // namespace

Result<api::ExportDevices::Reply> exportDevices(const fleet::DeviceTable& devices, const fleet::FilterNames& known,
                                                const api::ExportDevices& request, Instant now)
{
    constexpr std::size_t devicesInPart = 100'000;
    auto filter = query::Filter::parse(toText(request.devices().filter()), now, known);
    if (!filter)
        return fail(filter);
    query::DeviceQuery rest{.filter = std::move(*filter), .limit = devicesInPart};
    for (const std::uint64_t eid : request.devices().eids())
        rest.among.push_back({eid});
    std::ranges::sort(rest.among);
    if (request.has_after())
        rest.after = {request.after()};
    const query::QueryResult part = query::select(devices, rest);

    api::ExportDevices next = request;
    api::ExportDevices::Reply reply;
    std::string& text = request.geojson() ? *reply.mutable_geojson() : *reply.mutable_csv();
    if (!request.has_after()) {
        const auto chosen = select(devices, known, request.devices(), now);
        if (!chosen)
            return fail(chosen);
        std::set<QString> names;
        for (const fleet::Device* device : *chosen) {
            const fleet::Details details = device->description.details();
            for (const auto& [name, value] : details.properties)
                names.insert(name);
        }
        for (const QString& name : names)
            next.add_properties(name.toStdString());
    }
    const FileColumns columns = columnsWith(next.properties());
    if (!request.has_after() && request.geojson())
        text = R"({"type":"FeatureCollection","features":[)";
    else if (!request.has_after()) // The mark makes Excel read it as UTF-8.
        text = "\xEF\xBB\xBF" + headerOf(columns).toStdString() + "\r\n";

    for (auto device = part.devices.begin(); device != part.devices.end() && text.size() < (8 << 20); ++device) {
        if (request.geojson())
            text += (next.has_after() ? ",\n" : "\n") + featureOf(**device, known.groups, columns);
        else
            text += lineOf(**device, known.groups, columns).toStdString() + "\r\n";
        next.set_after((*device)->eid.value);
        reply.set_devices(reply.devices() + 1);
    }
    if (reply.devices() < part.matching)
        *reply.mutable_next() = next;
    else if (request.geojson())
        text += "\n]}\n";
    return reply;
}

} // namespace meshdeck::editing
