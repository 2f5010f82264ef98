#include "app/service/modules/monitoring/monitoring.h"

#include "app/service/modules/monitoring/history_curves.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/base/text.h"
#include "models/monitoring/period.h"
#include "models/query/added_field_type.h"
#include "models/query/fields.h"
#include "models/store/history_tables.h"

namespace meshdeck::service {

namespace {

/// The finest round step that gives at most so many points.
Seconds stepFor(Duration span, int points)
{
    for (const Seconds step : std::array<Seconds, 6>{10s, 1min, 5min, 15min, 1h, 6h}) {
        if (span / step <= points)
            return step;
    }
    return history::oneDay;
}

/// A field that has a history.
struct ChartedField {
    std::uint32_t metric = 0;
    QString unit; ///< These two are of an added one.
    bool isCounter = false;
};

/// A built-in field goes before an added one of the same name, unless that is asked for with its prefix.
Result<ChartedField> chartedFieldOf(const api::GetHistory& request, const fleet::AddedFields& added)
{
    const QString name = toText(request.field()).trimmed().toLower();
    if (name.isEmpty())
        return ChartedField{static_cast<std::uint32_t>(request.metric())};
    if (const query::DeviceField* field = query::findField(name); field && field->metric)
        return ChartedField{static_cast<std::uint32_t>(field->metric->number)};
    return added.require(name.startsWith(query::addedPrefix) ? name.section('.', 1, 1) : name)
        .map([](const auto& field) { return ChartedField{field.id, field.unit, field.isCounter}; });
}

Result<store::HistoryRange> rangeOf(const api::GetHistory& request, std::uint32_t metric, Instant now)
{
    if (!api::GetHistory::Metric_IsValid(request.metric()) || !api::GetHistory::Span_IsValid(request.span()))
        return fail(Text::tr("The service does not know that metric or span."));
    // Spans with their steps, by GetHistory.Span.
    constexpr std::array<std::pair<Seconds, Seconds>, api::GetHistory::Span_ARRAYSIZE> spans{
        {{1h, 10s}, {24h, 15min}, {31 * 24h, 6h}, {7 * 24h, 1h}, {366 * 24h, 24h}}};
    const auto [span, step] = spans[static_cast<std::size_t>(request.span())];
    const auto period = monitoring::periodOf(request, span, now);
    if (!period)
        return fail(period);
    store::HistoryRange range{.metric = metric, .from = period->start, .to = period->end, .step = step};
    if (request.step_s() > 0)
        range.step = Seconds(request.step_s());
    else if (request.has_from_ms()) // Several curves are only told apart if each is calm.
        range.step = stepFor(range.to - range.from, request.split() == api::GetHistory::NO_SPLIT ? 1000 : 90);
    return range;
}

Result<RollUp> findRollUp(fleet::Nms& nms, const api::GetHistory& request)
{
    const Seconds usualPace = nms.policy().subscription.interval;
    if (!request.firmware().empty())
        return RollUp{monitoring::rollUpOfFirmware(toText(request.firmware())), usualPace};
    if (!request.pan().empty()) {
        return nms.fleet().pans().findNamed(toText(request.pan())).map([&](const fleet::Pan* pan) {
            return RollUp{monitoring::rollUpOfPan(pan->number), usualPace};
        });
    }
    const fleet::ConfigGroup* group = nms.groups().find(toText(request.group()));
    if (!group)
        return fail(ErrorCode::NotFound, Text::tr("There is no group “%1”.").arg(toText(request.group())));
    return RollUp{monitoring::rollUpOfGroup(group->id),
                  group->subscription ? group->subscription->interval : usualPace};
}

void giveHistory(Runtime& runtime, fleet::Nms& nms, const Call<api::GetHistory>& call, const ReadView& view)
{
    const api::GetHistory& request = call.request();
    const auto rollUps = std::ranges::count(
        std::array{request.pan().empty(), request.group().empty(), request.firmware().empty()}, false);
    const bool isSplit = request.split() != api::GetHistory::NO_SPLIT;
    const auto field = chartedFieldOf(request, view.fields);
    const auto range = field ? rangeOf(request, field->metric, wallClock()) : fail(field);
    const auto answer = [call, field](Result<api::GetHistory::Reply> reply) {
        if (reply) {
            reply->set_unit(field->unit.toStdString());
            reply->set_counter(field->isCounter);
        }
        call.reply(reply);
    };
    if (!range) {
        call.reply(fail(range));
    } else if (rollUps > 1 || (rollUps == 1 && (!request.eids().empty() || !request.filter().empty() || isSplit))) {
        call.reply(fail(Text::tr("Ask for devices, or for one PAN, group or firmware version.")));
    } else if (isSplit) {
        runtime.askWorker([&nms] { return nms.fleet().pans(); },
                          [call, answer, range](const fleet::PanTable& pans, const ReadView& later) {
                              answer(historyOfParts(call.request(), *range, pans, later));
                          });
    } else if (rollUps == 0) {
        answer(historyOfDevices(request, *range, view));
    } else {
        runtime.askWorker([&nms, call] { return findRollUp(nms, call.request()); },
                          [answer, range](const Result<RollUp>& rollUp, const ReadView& later) {
                              answer(rollUp ? historyOfRollUp(*rollUp, *range, later.database) : fail(rollUp));
                          });
    }
}

} // namespace

void addHistory(Runtime& runtime, CsmpEndpoint& csmp)
{
    addStagedQuery<api::GetHistory>(
        runtime, api::Token::VIEWER,
        "Gives a metric of up to eight devices, of a PAN, group or firmware version, or the median and spread of more "
        "devices or of those that match a filter, or their means split by PAN, group or version.",
        [&runtime, &nms = csmp.nms()](const auto& call, const ReadView& view) {
            giveHistory(runtime, nms, call, view);
        });
}

} // namespace meshdeck::service
