#include "app/service/modules/fields/fields.h"

#include "app/service/modules/named_records.h"
#include "app/service/modules/stored_filters.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/coap_endpoint.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/field_topics.h"
#include "models/api/topics.h"
#include "models/fields/field_records.h"
#include "models/monitoring/history.h"
#include "models/query/field_summary.h"

namespace meshdeck::service {
namespace {

class FieldModule final : public Module {
public:
    explicit FieldModule(fleet::Nms& nms) : m_nms(nms) {}

    Result<> load(ReadView& view)
    {
        const auto last =
            m_fields.load(view.database).and_then([&] { return store::loadLastFieldNumber(view.database); });
        return last.map([&](std::int64_t number) {
            m_nextId = std::max(static_cast<std::uint32_t>(number) + 1, fleet::AddedFields::firstId);
            view.fields = install();
        });
    }

    [[nodiscard]] api::ListFields::Reply list() const
    {
        api::ListFields::Reply reply;
        for (const api::Field& field : m_fields.all())
            *reply.add_fields() = shown(field);
        for (const api::Field& suggested : fields::suggestedFields()) {
            if (!m_fields.find(suggested.name()))
                *reply.add_suggestions() = suggested;
        }
        return reply;
    }

    Result<api::AddField::Reply> add(const api::Field& wanted, Transaction& transaction)
    {
        auto field = fields::completeField(wanted);
        if (!field)
            return fail(field);
        if (m_fields.find(field->name()))
            return fail(ErrorCode::Conflict, Text::tr("There is a field “%1” already.").arg(toText(field->name())));
        field->set_id(m_nextId);
        return m_fields.save(*field, transaction).map([&] {
            transaction.write(
                [id = m_nextId++](store::Database& database) { return store::saveLastFieldNumber(database, id); });
            publish(transaction);
            api::AddField::Reply reply;
            *reply.mutable_field() = shown(*field);
            return reply;
        });
    }

    void remove(const Call<api::RemoveField>& call, const ReadView& view)
    {
        const auto unneeded = view.fields.require(toText(call.request().name())).and_then([&](const auto& field) {
            std::vector<fleet::AddedField> rest = view.fields.all();
            std::erase_if(rest, [&](const fleet::AddedField& other) { return other.id == field.id; });
            return checkUnneeded(field.name, view, {view.groups, view.areas, fleet::AddedFields(rest)});
        });
        if (!unneeded) {
            call.reply(fail(unneeded));
            return;
        }
        call.commit([this, name = call.request().name()](Transaction& transaction) {
            m_fields.remove(name, transaction);
            publish(transaction);
            return api::RemoveField::Reply();
        });
    }

private:
    [[nodiscard]] api::Field shown(api::Field field) const
    {
        fields::noteUnreported(field, m_nms.groups(), m_nms.policy().subscription);
        return field;
    }

    const fleet::AddedFields& install()
    {
        std::vector<fleet::AddedField> all;
        for (const api::Field& record : m_fields.all())
            all.push_back(fields::toAddedField(record));
        m_nms.fleet().setFields(fleet::AddedFields(all));
        return m_nms.fleet().fields();
    }

    void publish(Transaction& transaction)
    {
        transaction.updateView([installed = install()](ReadView& view) { view.fields = installed; });
        transaction.announce(api::topic::devices);
    }

    fleet::Nms& m_nms;
    NamedRecords<api::Field> m_fields{store::RecordKind::Field, fleet::AddedFields::maxFields};
    std::uint32_t m_nextId = 0;
};

} // namespace

Result<> addFields(Runtime& runtime, CsmpEndpoint& csmp)
{
    auto& subject = runtime.add<FieldModule>(csmp.nms());
    addEngineQuery<api::ListFields>(runtime, api::Token::VIEWER, "Lists the added fields, and suggests others.",
                                    [&subject](const auto&) { return subject.list(); });
    addCommand<api::AddField>(
        runtime, api::Token::OPERATOR, "Makes a field of a number in a TLV, or of an observed reading.",
        api::topic::fields,
        [](const auto&, const auto& reply) {
            return AuditRecord{Text::phrase("Added the field %1 for %2.")
                                   .arg(toText(reply.field().name()), toText(reply.field().source()))};
        },
        [&subject](const auto& request, Transaction& transaction) {
            return subject.add(request.field(), transaction);
        });
    addStagedCommand<api::RemoveField>(
        runtime, api::Token::OPERATOR, "Deletes an added field that no stored filter needs.", api::topic::fields,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the field %1.").arg(toText(request.name()))};
        },
        [&subject](const auto& call, const ReadView& view) { subject.remove(call, view); });
    addQuery<api::SummarizeField>(
        runtime, api::Token::VIEWER, "Gives the figures, the histogram and the top ten of a number over devices.",
        [](const auto& request, const ReadView& view) {
            return query::summarizeField(request, view.devices, view.filterNames(), wallClock());
        });
    return subject.load(runtime.viewAtStart());
}

void feedObservedFields(CsmpEndpoint& csmp, CoapEndpoint& coap, monitoring::Recorder& recorder)
{
    coap.observationLog.onValue = [&fleet = csmp.nms().fleet(), &recorder](const api::Observation& source, Now now) {
        const Eui64 eid = Eui64::parse(source.eid()).value_or(Eui64());
        const auto isFromTlv = [](const fleet::AddedField& field) { return field.path.has_value(); };
        if (source.eid().empty() || !fleet.find(eid) || std::ranges::all_of(fleet.fields().all(), isFromTlv))
            return;
        api::Notice value = source.last();
        observe::interpret(value, source.plan().uri());
        for (const api::Notice::Reading& reading : value.readings()) {
            // A number that stands alone goes by the path of its resource.
            const QString name = toText(reading.name().empty() ? source.plan().uri() : reading.name());
            for (const fleet::AddedField& field : fleet.fields().all()) {
                if (!field.takesReading(name))
                    continue;
                fleet::Device& device = fleet.edit(eid);
                if (const auto noted = field.note(device.fields, reading.value(), now.wall))
                    recorder.noteReading(device, *noted, now);
            }
        }
    };
}

} // namespace meshdeck::service
