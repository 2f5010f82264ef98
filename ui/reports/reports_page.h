#pragma once

#include "models/api/reports.pb.h"
#include "models/documents/backdrop.h"
#include "models/views/live_query.h"
#include "ui/widgets/page.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace meshdeck::ui {

class AvailabilityChart;
class FactView;

/// Availability in a period, with its worst devices and its incidents.
class ReportsPage : public Page {
    Q_OBJECT

public:
    ReportsPage(api::Client& client, Navigator& navigator, documents::MakeBackdrop backdrop);

    [[nodiscard]] bool hasData() const override { return m_report.has_total(); }

private:
    QWidget* makeToolbar(api::Client& client);
    QWidget* makeSummary();
    [[nodiscard]] Result<api::GetAvailability> request() const;
    void showReport(const api::GetAvailability& asked, const api::GetAvailability::Reply& report);
    void showError(const QString& text);
    void save();

    documents::MakeBackdrop m_backdrop;
    QComboBox* m_period;
    QComboBox* m_by;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QLineEdit* m_filter;
    QPushButton* m_save;
    QLabel* m_error;
    QLabel* m_note;
    std::vector<QLabel*> m_figures;
    AvailabilityChart* m_chart;
    FactView* m_rows;
    FactView* m_worst;
    FactView* m_incidents;
    views::LiveQuery* m_query = nullptr;
    api::GetAvailability m_asked;
    api::GetAvailability::Reply m_report;
};

} // namespace meshdeck::ui
