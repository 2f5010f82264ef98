#include "models/views/field_catalog.h"
#include "models/views/field_format.h"
#include "models/views/live_query.h"
#include "models/views/panel_format.h"
#include "ui/chart/chart_data.h"
#include "ui/dashboards/panel_content.h"
#include "ui/widgets/controls.h"

#include "models/base/text.h"
#include <QApplication>
#include <ranges>

namespace meshdeck::ui {
namespace {

/// The shortest that reaches so far back.
api::GetFlow::Span flowSpanFor(Duration reach)
{
    if (reach <= 10min + 5s)
        return api::GetFlow::MINUTES;
    if (reach <= 1h + 5s)
        return api::GetFlow::HOUR;
    return reach <= 24h + 5s ? api::GetFlow::DAY : api::GetFlow::MONTH;
}

class ChartContent final : public PanelContent {
public:
    ChartContent(api::Panel panel, const PanelContext& context) : m_panel(std::move(panel)), m_context(context)
    {
        m_chart->setObjectName("panelChart");
        setLayout(column({m_chart}));
        context.time.attach(m_chart);
        switch (m_panel.kind()) {
        case api::Panel::HISTORY: watchHistory(); break;
        case api::Panel::ACTIVITY: watchActivity(); break;
        case api::Panel::AVAILABILITY: watchAvailability(); break;
        case api::Panel::FLOW_LOSS:
        case api::Panel::FLOW_DELAY: watchFlows(); break;
        default: watchObservation();
        }
    }

private:
    template <typename Request>
    void watch(Duration beat, std::function<Request(Span)> make,
               std::function<TimeChart::Data(const typename Request::Reply&)> convert)
    {
        const auto take = [this, convert = std::move(convert)](const Request&,
                                                               const Result<typename Request::Reply>& reply) {
            if (reply)
                m_context.time.drawSoon(this, [this, values = convert(*reply)] { draw(values); });
            else
                Q_EMIT updated(reply.error().message, true);
        };
        auto* query = views::LiveQuery::start<Request>(
            m_context.client, {.atLeast = beat}, this,
            [this, make = std::move(make)] { return make(m_context.time.range()); }, take);
        query->runWhileShown(this);
        connect(&m_context.time, &SharedTime::settled, query, &views::LiveQuery::refresh);
    }

    void draw(TimeChart::Data values)
    {
        if (m_chart->underMouse() && QApplication::mouseButtons() != Qt::NoButton) // It is being dragged.
            return;
        const Span range = m_context.time.range();
        const auto first = std::ranges::lower_bound(values.samples, range.start, {}, &TimeChart::Sample::time);
        const auto last = std::ranges::upper_bound(values.samples, range.end, {}, &TimeChart::Sample::time);
        values.samples = {first - (first == values.samples.begin() ? 0 : 1),
                          last + (last == values.samples.end() ? 0 : 1)};
        Q_EMIT updated(values.note, false);
        m_chart->setMarks(m_context.time.marks());
        m_chart->setData(std::move(values), range.end - range.start, range.end);
    }

    void watchHistory()
    {
        const auto make = [this](Span range) {
            api::GetHistory request = views::historyRequestOf(m_panel);
            request.set_from_ms(unixMillis(range.start));
            request.set_to_ms(unixMillis(range.end));
            return request;
        };
        watch<api::GetHistory>(5s, make, [this](const api::GetHistory::Reply& reply) {
            const views::Quantity quantity =
                views::quantityNamed(toText(m_panel.field()), views::FieldCatalog::of(m_context.client).fields());
            return historyData(views::historyRequestOf(m_panel), reply, quantity.historyUnit);
        });
    }

    void watchActivity()
    {
        watch<api::GetActivity>(
            2s, [](Span range) { return activityRequest(std::chrono::ceil<Seconds>(wallClock() - range.start)); },
            activityData);
    }

    void watchAvailability()
    {
        const auto make = [this](Span range) {
            api::GetAvailability request;
            request.set_filter(m_panel.filter());
            request.set_from_ms(unixMillis(range.start));
            request.set_to_ms(unixMillis(range.end));
            return request;
        };
        watch<api::GetAvailability>(30s, make, availabilityData);
    }

    void watchFlows()
    {
        for (const std::uint64_t id : m_panel.ids()) {
            const auto make = [id](Span range) {
                api::GetFlow request;
                request.set_id(id);
                request.set_span(flowSpanFor(wallClock() - range.start));
                return request;
            };
            watch<api::GetFlow>(3s, make, [this, id](const api::GetFlow::Reply& reply) {
                const bool isLoss = m_panel.kind() == api::Panel::FLOW_LOSS;
                if (m_panel.ids_size() == 1)
                    return isLoss ? lossData(reply.detail()) : delayData(reply.detail());
                m_flows[id] = reply.detail();
                const auto known = std::views::values(m_flows);
                return overlaidFlows({known.begin(), known.end()}, isLoss);
            });
        }
    }

    void watchObservation()
    {
        const auto make = [this](Span) {
            api::GetObservation request;
            request.set_id(m_panel.ids().empty() ? 0 : m_panel.ids(0));
            return request;
        };
        watch<api::GetObservation>(5s, make, [this](const api::GetObservation::Reply& reply) {
            std::vector<const api::Notice*> log;
            for (const api::Notice& notice : reply.log())
                log.push_back(&notice);
            return m_panel.kind() == api::Panel::OBSERVERS ? observerData(log, reply.observation())
                                                           : readingData(log, m_panel.field());
        });
    }

    api::Panel m_panel;
    PanelContext m_context;
    TimeChart* m_chart = new TimeChart;
    std::map<std::uint64_t, api::FlowDetail> m_flows;
};

} // namespace

PanelContent* makeChartContent(const api::Panel& panel, const PanelContext& context)
{
    return new ChartContent(panel, context);
}

} // namespace meshdeck::ui
