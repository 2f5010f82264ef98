#include "models/fields/schemas.h"

#include "app/service/modules/fields/fields.h"
#include "app/service/modules/named_records.h"
#include "app/service/runtime/requests.h"
#include "models/api/field_topics.h"
#include "models/protocol/csmp/catalog.h"

#include <google/protobuf/descriptor.h>

namespace meshdeck::service {
namespace {

class SchemaModule final : public Module {
public:
    Result<> load(store::Database& database)
    {
        return m_schemas.load(database).map([this] {
            for (const api::VendorSchema& schema : m_schemas.all()) {
                if (const auto types = fields::typesOf(schema))
                    use(schema.name(), *types);
            }
        });
    }

    [[nodiscard]] api::ListSchemas::Reply list() const
    {
        api::ListSchemas::Reply reply;
        for (const api::VendorSchema& schema : m_schemas.all())
            *reply.add_schemas() = schema;
        return reply;
    }

    Result<api::SaveSchema::Reply> save(api::VendorSchema schema, Transaction& transaction)
    {
        if (const api::VendorSchema* earlier = m_schemas.find(schema.name())) { // Of two for one TLV, the later counts.
            auto bindings = earlier->tlvs();
            bindings.MergeFrom(schema.tlvs());
            *schema.mutable_tlvs() = bindings;
        }
        const auto types = fields::typesOf(schema);
        if (!types)
            return fail(types);
        if (types->all().empty())
            return fail(Text::tr("Say which TLV has which message, such as e32473.16=%1. The messages are: %2.")
                            .arg(types->messageNames().front(), types->messageNames().mid(0, 20).join(", ")));
        schema.clear_tlvs();
        for (const auto& [id, type] : types->all()) {
            if (Result<> free = checkFree(id.toString(), schema.name()); !free)
                return fail(free);
            api::VendorSchema::Binding& binding = *schema.add_tlvs();
            binding.set_tlv(id.toString());
            binding.set_message(type->full_name());
        }
        return m_schemas.save(schema, transaction).map([&] {
            use(schema.name(), *types);
            api::SaveSchema::Reply reply;
            *reply.mutable_tlvs() = schema.tlvs();
            return reply;
        });
    }

    Result<api::RemoveSchema::Reply> remove(const std::string& name, Transaction& transaction)
    {
        if (!m_schemas.remove(name, transaction))
            return fail(ErrorCode::NotFound, Text::tr("No file “%1” has been loaded.").arg(toText(name)));
        m_inUse.erase(toText(name).trimmed().toCaseFolded());
        return api::RemoveSchema::Reply();
    }

private:
    [[nodiscard]] Result<> checkFree(const std::string& tlv, const std::string& forSchema) const
    {
        for (const api::VendorSchema& other : m_schemas.all()) {
            if (&other != m_schemas.find(forSchema) &&
                std::ranges::count(other.tlvs(), tlv, &api::VendorSchema::Binding::tlv) > 0)
                return fail(ErrorCode::Conflict, Text::tr("%1 already describes TLV %2. Unload that file first.")
                                                     .arg(toText(other.name()), toText(tlv)));
        }
        return {};
    }

    void use(const std::string& name, const csmp::TlvTypes& types)
    {
        m_inUse[toText(name).trimmed().toCaseFolded()] = std::make_unique<csmp::VendorTlvs>(std::vector{types});
    }

    NamedRecords<api::VendorSchema> m_schemas{store::RecordKind::Schema, 8};
    std::map<QString, std::unique_ptr<csmp::VendorTlvs>> m_inUse;
};

} // namespace

Result<> addSchemas(Runtime& runtime)
{
    auto& subject = runtime.add<SchemaModule>();
    addEngineQuery<api::ListSchemas>(runtime, api::Token::VIEWER, "Gives the .proto files of vendors' TLVs.",
                                     [&subject](const auto&) { return subject.list(); });
    addCommand<api::SaveSchema>(
        runtime, api::Token::OPERATOR, "Loads a vendor's .proto file, and binds TLVs to its messages.",
        api::topic::schemas,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Loaded the TLV types of %1.").arg(toText(request.schema().name()))};
        },
        [&subject](const auto& request, Transaction& transaction) {
            return subject.save(request.schema(), transaction);
        });
    addCommand<api::RemoveSchema>(
        runtime, api::Token::OPERATOR, "Unloads a vendor's .proto file.", api::topic::schemas,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Unloaded the TLV types of %1.").arg(toText(request.name()))};
        },
        [&subject](const auto& request, Transaction& transaction) {
            return subject.remove(request.name(), transaction);
        });
    return subject.load(runtime.viewAtStart().database);
}

} // namespace meshdeck::service
