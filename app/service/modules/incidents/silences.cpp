#include "app/service/modules/incidents/incidents.h"

#include "app/service/runtime/requests.h"
#include "models/api/shift_topics.h"
#include "models/store/incident_tables.h"

namespace meshdeck::service {
namespace {

void keepSilence(const api::Silence& silence, Transaction& transaction)
{
    transaction.write([silence](store::Database& database) { return store::saveSilence(database, silence); });
}

void addSilence(monitoring::Silences& silences, const Call<api::AddSilence>& call, const ReadView& view)
{
    const auto filter =
        query::Filter::parse(toText(call.request().silence().filter()), wallClock(), view.filterNames());
    if (!filter) {
        call.reply(fail(filter));
        return;
    }
    const auto devices =
        std::ranges::count_if(view.devices.all(), [&](const fleet::Device& device) { return filter->matches(device); });
    call.commit([&silences, call, devices](Transaction& transaction) {
        api::Silence wanted = call.request().silence();
        wanted.set_author(call.user().toStdString());
        return silences.add(wanted, transaction.now()).map([&](const api::Silence& silence) {
            keepSilence(silence, transaction);
            api::AddSilence::Reply reply;
            *reply.mutable_silence() = silence;
            reply.set_devices(static_cast<std::uint32_t>(devices));
            return reply;
        });
    });
}

Result<api::ListSilences::Reply> listSilences(const api::ListSilences& request, const ReadView& view)
{
    return store::loadSilences(view.database).map([&](const std::vector<api::Silence>& all) {
        const Instant now = wallClock();
        api::ListSilences::Reply reply;
        for (const api::Silence& silence : all) {
            if (!request.all() && silence.has_until_ms() && fromUnixMillis(silence.until_ms()) <= now)
                continue;
            const auto plan = monitoring::SilencePlan::of(silence, view.filterNames(), now);
            api::Silence& listed = *reply.add_silences() = silence;
            listed.set_active(plan && plan->holdsAt(now));
        }
        return reply;
    });
}

} // namespace

void addSilences(Runtime& runtime, monitoring::Silences& silences)
{
    addQuery<api::ListSilences>(runtime, api::Token::VIEWER, "Lists the silences.", listSilences);
    addStagedCommand<api::AddSilence>(
        runtime, api::Token::OPERATOR, "Silences the events and alarms of some devices for a time.",
        api::topic::silences,
        [](const auto&, const auto& reply) {
            const api::Silence& silence = reply.silence();
            return AuditRecord{Text::phrase("Added silence %1 for %2: %3")
                                   .arg(silence.id(), toText(silence.filter()), toText(silence.reason())),
                               reply.devices()};
        },
        [&silences](const auto& call, const ReadView& view) { addSilence(silences, call, view); });
    addCommand<api::RemoveSilence>(
        runtime, api::Token::OPERATOR, "Ends a silence now.", api::topic::silences,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Ended silence %1.").arg(request.id())};
        },
        [&silences](const auto& request, Transaction& transaction) {
            return silences.end(request.id(), transaction.now()).map([&](const api::Silence& ended) {
                keepSilence(ended, transaction);
                return api::RemoveSilence::Reply();
            });
        });
}

} // namespace meshdeck::service
