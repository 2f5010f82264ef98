#pragma once

#include "models/api/dashboards.pb.h"
#include "ui/widgets/form_dialog.h"

class QCheckBox;
class QListWidget;

namespace meshdeck::ui {

class QuantityBox;

/// Asks what a panel is to show.
class PanelDialog : public FormDialog {
    Q_OBJECT

public:
    /// Without a panel it makes a new one.
    PanelDialog(api::Client& client, std::optional<api::Panel> present, QWidget* parent);

    /// With the place of the present one.
    [[nodiscard]] Result<api::Panel> panel() const;

private:
    /// As the operator thinks of them. `AsPinned` is for what only pinning can make.
    enum class Choice {
        Spread,
        ByPan,
        ByGroup,
        ByFirmware,
        Lines,
        Histogram,
        Figure,
        Top,
        Loss,
        Delay,
        Activity,
        Availability,
        AsPinned
    };

    [[nodiscard]] static Choice choiceFor(const api::Panel& panel);
    [[nodiscard]] Choice choice() const;
    [[nodiscard]] Result<> writeSubjects(api::Panel& panel) const;
    void listFlows(api::Client& client);
    void showRowsOfChoice();

    api::Panel m_present;
    QComboBox* m_choice;
    QComboBox* m_figure;
    QuantityBox* m_quantity;
    QCheckBox* m_lowest;
    QLineEdit* m_filter;
    QLineEdit* m_eids;
    QListWidget* m_flows;
    QLineEdit* m_title;
};

} // namespace meshdeck::ui
