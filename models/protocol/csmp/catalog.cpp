#include "models/protocol/csmp/catalog.h"

#include "models/base/text.h"
#include "models/protocol/csmp/tlvs.pb.h"

#include "models/protocol/csmp/tlv_types.h"
#include <map>
#include <mutex>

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

/// What each `VendorTlvs` has added, the newest first.
struct AddedTypes {
    std::mutex mutex;
    std::vector<std::pair<const VendorTlvs*, TlvTypes>> list;
};

AddedTypes& addedTypes()
{
    static AddedTypes added;
    return added;
}

/// Gives the first result of `look` that is not empty, for the built-in types and then for each vendor's.
template <typename Look>
auto searchTypes(const Look& look)
{
    auto found = look(TlvTypes::builtIn());
    const std::scoped_lock lock(addedTypes().mutex);
    for (const auto& [owner, types] : addedTypes().list) {
        if (!found)
            found = look(types);
    }
    return found;
}

std::optional<TlvId> tlvOfType(const QString& name)
{
    return searchTypes([&](const TlvTypes& types) -> std::optional<TlvId> {
        for (const auto& [id, type] : types.all()) {
            if (name.compare(toText(type->name()), Qt::CaseInsensitive) == 0 ||
                name.compare(toText(type->full_name()), Qt::CaseInsensitive) == 0)
                return id;
        }
        return std::nullopt;
    });
}

} // namespace

VendorTlvs::VendorTlvs(const std::vector<TlvTypes>& types)
{
    const std::scoped_lock lock(addedTypes().mutex);
    for (const TlvTypes& more : types)
        addedTypes().list.emplace(addedTypes().list.begin(), this, more);
}

VendorTlvs::~VendorTlvs()
{
    const std::scoped_lock lock(addedTypes().mutex);
    std::erase_if(addedTypes().list, [this](const auto& entry) { return entry.first == this; });
}

std::vector<TlvId> knownTlvs()
{
    std::vector<TlvId> ids;
    searchTypes([&ids](const TlvTypes& types) {
        for (const auto& [id, type] : types.all()) {
            if (std::ranges::count(ids, id) == 0)
                ids.push_back(id);
        }
        return false;
    });
    return ids;
}

std::shared_ptr<google::protobuf::Message> newValue(const TlvId& id)
{
    return searchTypes([&id](const TlvTypes& types) { return types.newValue(id); });
}

std::unique_ptr<google::protobuf::Message> newGeneratedValue(const TlvId& id)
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
    const auto& known = TlvTypes::builtIn().all();
    const auto found = known.find(id);
    return found == known.end() ? QString("Unknown") : toText(found->second->name());
}

QString titleOf(const TlvId& id)
{
    const auto value = TlvTypes::builtIn().all().contains(id) ? nullptr : newValue(id);
    if (!value)
        return nameOf(id);
    const QString name = toText(value->GetDescriptor()->name());
    return tlvOfType(name) == id ? name : toText(id.toString());
}

Result<std::pair<TlvId, QString>> findTlvAtStart(const QString& path)
{
    constexpr int mostParts = 12; // A type's full name has dots too.
    for (int last = 0; last < mostParts && last <= path.count('.'); ++last) {
        if (const Result<TlvId> id = findTlv(path.section('.', 0, last)))
            return std::pair(*id, path.section('.', last + 1));
    }
    return fail(findTlv(path.section('.', 0, 0)));
}

Result<TlvId> findTlv(const QString& text)
{
    if (const auto id = TlvId::fromString(text.toLower().toStdString()))
        return *id;
    if (const auto id = tlvOfType(text))
        return *id;
    return fail(Text::tr("“%1” is not a TLV. Give a number such as 22, a name such as Uptime, or a vendor TLV "
                         "such as e5771.127.")
                    .arg(text));
}

ValueParser::ValueParser() : m_values(descriptors().rbegin()->first.type + 1)
{
    for (const auto& [id, type] : descriptors())
        m_values[id.type] = newGeneratedValue(id);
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
