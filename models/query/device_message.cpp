#include "models/query/device_message.h"

#include "models/query/fields.h"

namespace meshdeck::query {
namespace {

using google::protobuf::FieldDescriptor;

static_assert(static_cast<int>(fleet::State::Down) == api::Device::DOWN &&
              api::Device::State_ARRAYSIZE == fleet::stateCount);

/// Sets one field of the message to whichever kind of value it is given.
struct FieldWriter {
    api::Device* out;
    const FieldDescriptor* key;
    const google::protobuf::Reflection* reflection = api::Device::GetReflection();

    void operator()(std::monostate /*none*/) const {}
    void operator()(bool value) const { reflection->SetBool(out, key, value); }
    void operator()(double value) const { reflection->SetDouble(out, key, value); }
    void operator()(Instant time) const { reflection->SetInt64(out, key, unixMillis(time)); }
    void operator()(Eui64 eid) const { reflection->SetString(out, key, eid.toStdString()); }
    void operator()(Enumerator value) const { reflection->SetEnumValue(out, key, value.number); }
    void operator()(const QString& text) const
    {
        if (!text.isEmpty())
            reflection->SetString(out, key, text.toStdString());
    }
    void operator()(const QStringList& texts) const
    {
        for (const QString& text : texts)
            reflection->AddString(out, key, text.toStdString());
    }
    void operator()(std::int64_t number) const
    {
        if (key->cpp_type() == FieldDescriptor::CPPTYPE_UINT64)
            reflection->SetUInt64(out, key, static_cast<std::uint64_t>(number));
        else
            reflection->SetInt32(out, key, static_cast<std::int32_t>(number));
    }
};

std::vector<std::pair<const DeviceField*, const FieldDescriptor*>> findKeys()
{
    std::vector<std::pair<const DeviceField*, const FieldDescriptor*>> keys;
    for (const DeviceField& field : deviceFields()) {
        if (!field.key.empty())
            keys.emplace_back(&field, api::Device::descriptor()->FindFieldByName(field.key));
    }
    return keys;
}

} // namespace

void fill(api::Device& out, const fleet::Device& device, const fleet::FilterNames& names)
{
    static const auto keys = findKeys();
    for (const auto& [field, key] : keys)
        std::visit(FieldWriter{&out, key}, field->type.value(device, names.groups));
    for (const fleet::AddedField& field : names.fields.all()) {
        if (const fleet::FieldValue* known = device.fields.find(field.id))
            (*out.mutable_fields())[field.name.toStdString()] = known->value;
    }

    const fleet::Details details = device.description.details();
    for (const auto& [name, value] : details.properties) {
        api::Property& property = *out.add_properties();
        property.set_name(name.toStdString());
        property.set_value(value.toStdString());
    }
}

} // namespace meshdeck::query
