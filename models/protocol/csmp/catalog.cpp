#include "models/protocol/csmp/catalog.h"

#include "models/base/text.h"
#include "models/protocol/csmp/tlvs.pb.h"

#include <map>

namespace meshdeck::csmp {
namespace {

using google::protobuf::Descriptor;

const std::map<TlvId, const Descriptor*>& descriptors()
{
    static const auto byId = [] {
        std::map<TlvId, const Descriptor*> found;
        const google::protobuf::FileDescriptor* file = DeviceID::descriptor()->file();
        for (int i = 0; i < file->message_type_count(); ++i) {
            const Descriptor* type = file->message_type(i);
            if (type->options().HasExtension(tlv_type))
                found.emplace(TlvId{type->options().GetExtension(tlv_type)}, type);
        }
        return found;
    }();
    return byId;
}

} // namespace

std::vector<TlvId> knownTlvs()
{
    std::vector<TlvId> ids;
    for (const auto& [id, descriptor] : descriptors())
        ids.push_back(id);
    return ids;
}

std::unique_ptr<google::protobuf::Message> newValue(const TlvId& id)
{
    const auto found = descriptors().find(id);
    if (found == descriptors().end())
        return nullptr;
    const auto* prototype = google::protobuf::MessageFactory::generated_factory()->GetPrototype(found->second);
    return std::unique_ptr<google::protobuf::Message>(prototype->New());
}

TlvId idOf(const google::protobuf::Message& value)
{
    return {value.GetDescriptor()->options().GetExtension(tlv_type)};
}

QString nameOf(const TlvId& id)
{
    if (id.enterprise)
        return toText(id.toString());
    const auto found = descriptors().find(id);
    return found == descriptors().end() ? QString("Unknown") : toText(found->second->name());
}

Result<TlvId> findTlv(const QString& text)
{
    if (const auto id = TlvId::fromString(text.toLower().toStdString()))
        return *id;
    for (const auto& [id, descriptor] : descriptors()) {
        if (text.compare(toText(descriptor->name()), Qt::CaseInsensitive) == 0)
            return id;
    }
    return fail(Text::tr("“%1” is not a TLV. Give a number such as 22, a name such as Uptime, or a vendor TLV "
                         "such as e5771.127.")
                    .arg(text));
}

ValueParser::ValueParser() : m_values(descriptors().rbegin()->first.type + 1)
{
    for (const TlvId& id : knownTlvs())
        m_values[id.type] = newValue(id);
}

ValueParser::~ValueParser() = default;

Result<const google::protobuf::Message*> ValueParser::parse(const TlvView& tlv)
{
    if (tlv.id.enterprise || tlv.id.type >= m_values.size() || !m_values[tlv.id.type])
        return nullptr;
    google::protobuf::Message& value = *m_values[tlv.id.type];
    if (!tlv.read(value))
        return fail(Text::tr("The value of TLV %1 (%2) is not valid protobuf.").arg(tlv.id.type).arg(nameOf(tlv.id)));
    return &value;
}

} // namespace meshdeck::csmp
