#pragma once

#include "models/api/dashboards.pb.h"
#include "ui/dashboards/shared_time.h"
#include "ui/widgets/page.h"

namespace meshdeck::ui {

struct PanelContext {
    api::Client& client;
    Navigator& navigator;
    SharedTime& time;
};

/// What is inside a panel. It keeps itself up to date while it is shown, also after a failure.
class PanelContent : public QWidget {
    Q_OBJECT

Q_SIGNALS:
    /// After each reply. The note may be empty.
    void updated(const QString& note, bool isError);
};

/// For the kinds that show the latest values: a figure, a histogram and a top ten.
PanelContent* makeSummaryContent(const api::Panel& panel, const PanelContext& context);
/// For all others.
PanelContent* makeChartContent(const api::Panel& panel, const PanelContext& context);

} // namespace meshdeck::ui
