#include "models/views/display.h"
#include "models/views/field_catalog.h"
#include "models/views/field_format.h"
#include "models/views/live_query.h"
#include "models/views/panel_format.h"
#include "ui/dashboards/histogram_view.h"
#include "ui/dashboards/panel_content.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"

#include <QHeaderView>
#include <QLabel>

namespace meshdeck::ui {
namespace {

class SummaryContent final : public PanelContent {
public:
    SummaryContent(api::Panel panel, const PanelContext& context) : m_panel(std::move(panel)), m_context(context)
    {
        if (m_panel.kind() == api::Panel::FIGURE)
            setLayout(column({makeFigure()}));
        else
            setLayout(column({m_panel.kind() == api::Panel::TOP ? makeTop() : makeHistogram()}));
        api::SummarizeField request;
        request.set_field(m_panel.field());
        request.set_filter(m_panel.filter());
        request.set_lowest(m_panel.lowest());
        const auto take = [this](const auto&, const Result<api::SummarizeField::Reply>& reply) {
            if (reply)
                m_context.time.drawSoon(this, [this, summary = *reply] { draw(summary); });
            else
                Q_EMIT updated(reply.error().message, true);
        };
        views::LiveQuery::start<api::SummarizeField>(
            context.client, {.atLeast = 2s}, this, [request] { return request; }, take)
            ->runWhileShown(this);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override
    {
        if (m_figure)
            m_figure->setStyleSheet(
                QString("font-size: %1px").arg(std::clamp(std::min(height() * 2 / 3, width() / 7), 18, 120)));
    }

private:
    [[nodiscard]] QString unit() const
    {
        return views::quantityNamed(toText(m_panel.field()), views::FieldCatalog::of(m_context.client).fields()).unit;
    }

    QWidget* makeFigure()
    {
        m_figure = label({}, "hero");
        m_figure->setObjectName("figure");
        m_figure->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        return m_figure;
    }

    QWidget* makeTop()
    {
        m_top = new FactView(FactView::Shape::Table, {Text::tr("Device"), Text::tr("Value")}, "topTen");
        m_top->setAccessibleName(Text::tr("Top ten"));
        m_top->setHeaderHidden(true);
        m_top->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_top->header()->setStretchLastSection(false);
        m_top->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        connect(m_top, &FactView::activated, this, [this](const QModelIndex& index) {
            Q_EMIT m_context.navigator.showDevices("eid:" + m_topEids.value(index.row()));
        });
        return m_top;
    }

    QWidget* makeHistogram()
    {
        m_histogram = new HistogramView;
        connect(m_histogram, &HistogramView::activated, this, [this](const api::SummarizeField::Bin& bin) {
            const QString range = QString("%1>=%2 %1<%3")
                                      .arg(toText(m_panel.field()), QString::number(bin.from(), 'g', 12),
                                           QString::number(bin.to(), 'g', 12));
            Q_EMIT m_context.navigator.showDevices((toText(m_panel.filter()) + ' ' + range).trimmed());
        });
        return m_histogram;
    }

    void draw(const api::SummarizeField::Reply& summary)
    {
        const auto withUnit = [this](double value) { return (views::formatValue(value) + ' ' + unit()).trimmed(); };
        if (m_figure) {
            const std::optional<double> figure = views::figureOf(m_panel.figure(), summary);
            m_figure->setText(figure ? withUnit(*figure) : "–");
        } else if (m_histogram) {
            m_histogram->setSummary(summary, unit());
        } else {
            std::vector<views::Fact> rows;
            m_topEids.clear();
            for (const api::SummarizeField::Entry& entry : summary.top()) {
                const QString name = views::shown(entry.name().empty() ? entry.eid() : entry.name());
                rows.push_back({{name, withUnit(entry.value())}, name + '\n' + toText(entry.eid())});
                m_topEids << toText(entry.eid());
            }
            m_top->setFacts(rows);
        }
        if (summary.devices() == 0 && !m_panel.field().empty())
            Q_EMIT updated(Text::tr("No device has a value."), false);
        else
            Q_EMIT updated(m_context.time.isLive() ? QString() : Text::tr("The latest values"), false);
    }

    api::Panel m_panel;
    PanelContext m_context;
    QLabel* m_figure = nullptr; ///< One of these three is there.
    HistogramView* m_histogram = nullptr;
    FactView* m_top = nullptr;
    QStringList m_topEids;
};

} // namespace

PanelContent* makeSummaryContent(const api::Panel& panel, const PanelContext& context)
{
    return new SummaryContent(panel, context);
}

} // namespace meshdeck::ui
