#pragma once

#include "models/api/client.h"
#include "models/api/paths.pb.h"
#include "models/base/time.h"
#include "ui/widgets/controls.h"

namespace meshdeck::ui {

class FactView;
class PathStrip;
class TimeChart;
class WaveView;

/// One flow: its path, its charts, its raw marks and its totals.
class FlowPane : public Card {
    Q_OBJECT

public:
    FlowPane(api::Client& client, const QList<QAction*>& actions);

    /// Without a span, the charts show all points.
    void showFlow(const api::FlowDetail& detail, std::optional<Seconds> span);
    [[nodiscard]] api::GetFlow::Span span() const { return m_span; }

Q_SIGNALS:
    void spanChanged();

private:
    QWidget* makeSpanChoice();
    void chart(const api::FlowDetail& detail, std::optional<Seconds> span);

    QLabel* m_title;
    QLabel* m_verdict;
    QWidget* m_spans;
    PathStrip* m_strip;
    TimeChart* m_delay;
    TimeChart* m_loss;
    QList<QAction*> m_pins;
    WaveView* m_waves;
    FactView* m_facts;
    api::GetFlow::Span m_span = api::GetFlow::MINUTES;
    std::pair<std::uint64_t, std::optional<Seconds>> m_charted;
};

} // namespace meshdeck::ui
