#include "models/query/fields.h"

#include "models/query/added_field_type.h"
#include "models/query/place_terms.h"

namespace meshdeck::query {
namespace {

/// The columns of the device list and of an export come in this order. Consoles remember theirs by position, so a new
/// field goes at the end.
// NOLINTNEXTLINE(readability-function-size): it is one table.
std::vector<DeviceField> declareFields()
{
    using fleet::Device;
    using fleet::Product;
    using enum Column::Style;
    return {
        {.name = "state",
         .label = Text::phrase("State"),
         .help = "`unheard`, `registering`, `up`, `down` or `retired`",
         .type = stateField(),
         .key = "state",
         .column = Column{104},
         .csv = CsvColumn{"reported_state", true}},
        {.name = "eid",
         .label = Text::phrase("EID"),
         .help = "a whole EID however it is written, or a pattern",
         .type = eidField(),
         .key = "eid",
         .column = Column{136, Monospace},
         .csv = CsvColumn{"eid"}},
        {.name = "name",
         .label = Text::phrase("Name"),
         .help = "text from the inventory",
         .type = described(textField([](const Device& device) { return device.description.name(); })),
         .key = "name",
         .column = Column{128},
         .csv = CsvColumn{"name"}},
        {.name = "model",
         .label = Text::phrase("Model"),
         .help = "text from the device",
         .type = productField(&Product::model),
         .key = "model",
         .column = Column{104},
         .csv = CsvColumn{"reported_model", true}},
        {.name = "firmware",
         .label = Text::phrase("Firmware"),
         .help = "the running version",
         .type = firmwareField(),
         .key = "firmware",
         .column = Column{80},
         .csv = CsvColumn{"reported_firmware", true}},
        {.name = "seen",
         .label = Text::phrase("Last seen"),
         .help = "the time since it was last heard, such as `90s`, `15m`, `2h`, `3d` or `1w`; or `never`",
         .type = lastSeenField(),
         .key = "last_seen_ms",
         .column = Column{88, Muted}},
        {.name = "address",
         .label = Text::phrase("Address"),
         .help = "an address, a network such as `2001:db8::/64`, or a pattern",
         .type = addressField(),
         .key = "address",
         .column = Column{120, Monospace},
         .csv = CsvColumn{"reported_address", true}},
        {.name = "pan",
         .label = Text::phrase("PAN"),
         .help = "the PAN ID",
         .type = numberField([](const Device& device) { return device.link.pan; }),
         .key = "pan",
         .column = Column{56, Number}},
        {.name = "hops",
         .label = Text::phrase("Hops"),
         .help = "hops from the border router",
         .type = numberField([](const Device& device) { return device.link.hops; }),
         .key = "hops",
         .column = Column{56, Number},
         .metric = Metric{api::GetHistory::HOPS, Text::phrase("hops"), &fleet::MeshPosition::hops}},
        {.name = "rssi",
         .label = Text::phrase("RSSI"),
         .help = "dBm, towards its parent",
         .type = numberField([](const Device& device) { return device.link.rssi; }),
         .key = "rssi",
         .column = Column{56, Number},
         .metric = Metric{api::GetHistory::SIGNAL, Text::phrase("dBm"), &fleet::MeshPosition::rssi}},
        {.name = "etx",
         .label = Text::phrase("ETX"),
         .help = "the ETX of its path, on the scale of the device",
         .type = numberField([](const Device& device) { return device.link.pathEtx; }),
         .key = "path_etx",
         .metric = Metric{api::GetHistory::ETX, Text::phrase("path ETX"), &fleet::MeshPosition::pathEtx}},
        {.name = "type",
         .help = "text from the inventory",
         .type = described(textField([](const Device& device) { return device.description.deviceType(); })),
         .key = "device_type",
         .csv = CsvColumn{"deviceType"}},
        {.name = "function",
         .help = "text from the inventory",
         .type = described(textField([](const Device& device) { return device.description.function(); })),
         .key = "function",
         .csv = CsvColumn{"function"}},
        {.name = "lat",
         .help = "its latitude in degrees, from the inventory",
         .type = degreesField(&geo::Position::lat),
         .key = "lat",
         .csv = CsvColumn{"lat"}},
        {.name = "lng",
         .help = "its longitude in degrees, from the inventory",
         .type = degreesField(&geo::Position::lng),
         .key = "lng",
         .csv = CsvColumn{"lng"}},
        {.name = "label",
         .label = Text::phrase("Labels"),
         .help = "any one of the device's labels",
         .type = described(labelsField()),
         .key = "labels",
         .column = Column{88, Muted},
         .csv = CsvColumn{"labels"}},
        {.name = "group",
         .help = "its configuration group's name or number",
         .type = groupField(),
         .key = "group",
         .csv = CsvColumn{"groups"}},
        {.name = "retired",
         .help = "whether it is retired; a filter asks with `state:retired`",
         .type = retiredField(),
         .key = "retired",
         .csv = CsvColumn{"retired"}},
        {.name = "serial",
         .label = Text::phrase("Serial"),
         .help = "text from the device",
         .type = textField([](const Device& device) { return device.serial.utf8(); }),
         .key = "serial",
         .column = Column{120, Plain, true},
         .csv = CsvColumn{"reported_serial", true}},
        {.name = "maker", .help = "text from the device", .type = productField(&Product::maker)},
        {.name = "hardware",
         .help = "the hardware ID of the running image",
         .type = productField(&Product::hardware),
         .key = "hardware"},
        {.name = "config",
         .help = "`ok`, `differs` from its group, or `refused` it",
         .type = configField(),
         .key = "config"},
        {.name = "incident", .help = "the number of an open outage", .type = incidentField(), .key = "incident"},
        {.name = "pan_number",
         .help = "the `id` of its PAN in `pans list`, which tells PANs with one PAN ID apart",
         .type = numberField([](const Device& device) { return device.pan; }),
         .key = "pan_number"},
        {.name = "behind",
         .label = Text::phrase("Behind"),
         .help = "how many devices reach the border router through it",
         .type = numberField([](const Device& device) {
             return device.link.parent != 0 || device.behind > 0 ? std::optional<std::int64_t>(device.behind)
                                                                 : std::nullopt;
         }),
         .key = "behind",
         .column = Column{64, Number}},
        {.name = "sleepy",
         .help = "`yes` if its border router knows it as a leaf that sleeps, and otherwise `no`",
         .type = sleepyField(),
         .key = "sleepy"},
        {.name = "power",
         .help = "`lost` or `restored`, if a notice has said so since it was last heard",
         .type = textField([](const Device& device) {
             return std::array<std::string_view, 3>{"", "lost", "restored"}.at(static_cast<std::size_t>(device.power) %
                                                                               3);
         }),
         .key = "power"},
        {.name = "prop.NAME",
         .help = "a property from the inventory; case, spaces and punctuation in the name do not matter",
         .type = described({.test = propertyTest})},
        {.name = "traffic_in",
         .label = Text::phrase("Traffic in"),
         .help = "bytes a second that it receives on the mesh",
         .metric = Metric{api::GetHistory::TRAFFIC_IN, Text::phrase("bytes a second")}},
        {.name = "traffic_out",
         .label = Text::phrase("Traffic out"),
         .help = "bytes a second that it sends on the mesh",
         .metric = Metric{api::GetHistory::TRAFFIC_OUT, Text::phrase("bytes a second")}},
        {.name = "uptime",
         .label = Text::phrase("Uptime"),
         .help = "hours since it started",
         .metric = Metric{api::GetHistory::UPTIME, Text::phrase("hours")}},
        {.name = "area", .help = "the name of an [area](map.md#areas) that it stands in", .type = {.test = areaTest}},
        {.name = "near",
         .help = "`LAT/LNG/DISTANCE`, such as `48.137/11.575/500m`; the units are `m`, `km`, `ft` and `mi`",
         .type = {.test = nearTest}},
        {.name = "within",
         .help = "`SOUTH/WEST/NORTH/EAST` for a box, or `LAT/LNG/LAT/LNG/LAT/LNG…` for a polygon",
         .type = {.test = withinTest}},
        {.name = "position", .help = "`yes` if it has one, and otherwise `no`", .type = {.test = positionTest}},
        {.name = "reboots",
         .label = Text::phrase("Reboots"),
         .help = "in the 24 hours before it was last heard, and since it has run its firmware",
         .type = troubleField(fleet::Trouble::Reboot),
         .key = "reboots",
         .column = Column{72, Number, true},
         .metric = Metric{api::GetHistory::REBOOTS, Text::phrase("a day")}},
        {.name = "missed_reports",
         .label = Text::phrase("Missed reports"),
         .help = "likewise; those while it was Down do not count",
         .type = troubleField(fleet::Trouble::MissedReport),
         .key = "missed_reports",
         .column = Column{72, Number, true},
         .metric = Metric{api::GetHistory::MISSED_REPORTS, Text::phrase("a day")}},
        {.name = "parent_changes",
         .label = Text::phrase("Parent changes"),
         .help = "likewise",
         .type = troubleField(fleet::Trouble::ParentChange),
         .key = "parent_changes",
         .column = Column{72, Number, true},
         .metric = Metric{api::GetHistory::PARENT_CHANGES, Text::phrase("a day")}},
        {.name = "field.NAME",
         .help = "the latest value of an [added field](fields.md); `field.NAME.daily` is a counter's increase in the "
                 "last day",
         .type = {.test = addedFieldTest, .isOrdered = true}},
    };
}

} // namespace

const std::vector<DeviceField>& deviceFields()
{
    static const std::vector<DeviceField> fields = declareFields();
    return fields;
}

const DeviceField* findField(const QString& name)
{
    const auto found = std::ranges::find(deviceFields(), name, &DeviceField::name);
    return found == deviceFields().end() ? nullptr : &*found;
}

const DeviceField* findField(api::GetHistory::Metric metric)
{
    for (const DeviceField& field : deviceFields()) {
        if (field.metric && field.metric->number == metric)
            return &field;
    }
    return nullptr;
}

QStringList filterFieldNames()
{
    QStringList names;
    for (const DeviceField& field : deviceFields()) {
        if (field.type.test)
            names << field.name;
    }
    names.sort();
    return names;
}

QStringList quantityNames()
{
    QStringList names;
    for (const DeviceField& field : deviceFields()) {
        if (field.isQuantity())
            names << field.name;
    }
    return names;
}

const QStringList& sortEnumFields()
{
    static const QStringList names{"eid",  "name", "state", "model", "firmware", "address",
                                   "seen", "pan",  "hops",  "rssi",  "label",    "serial"};
    return names;
}

} // namespace meshdeck::query
