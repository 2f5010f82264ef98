#pragma once

#include "models/api/client.h"
#include "models/api/devices.pb.h"
#include "ui/widgets/page.h"

class QLabel;
class QPushButton;
class QStackedWidget;

namespace meshdeck::ui {

class DeviceActions;
class DevicePane;
class DeviceTableView;

/// The list of devices, and beside it the one selected.
class DevicesPage : public Page {
    Q_OBJECT

public:
    DevicesPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override;
    [[nodiscard]] bool isSearchable() const override { return true; }
    void enterResults() override;
    [[nodiscard]] std::optional<std::uint64_t> subject() const override;
    void showSubject(std::uint64_t eid) override;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void makeActions();
    [[nodiscard]] QWidget* makeToolbar();
    QWidget* makeInventoryButton();
    void chooseInventory();
    void importInventory(const QString& path);
    void exportView();
    [[nodiscard]] QWidget* makeList();
    void selectDevices(const std::vector<std::uint64_t>& eids);
    void openOnlyHit();
    void setFilter(const QString& filter);
    void showCounts();
    void showSelection();
    void enableMeshAction();
    void openDialog(const std::optional<api::Device>& existing);
    void copyRows();
    [[nodiscard]] std::vector<std::uint64_t> selectedEids() const;
    void silenceSelected();
    void removeSelected();

    api::Client& m_client;
    Navigator& m_navigator;
    DeviceTableView* m_table;
    DevicePane* m_pane = nullptr;
    QStackedWidget* m_list = nullptr;
    QLabel* m_count;
    QLabel* m_error;
    QLabel* m_filterError;
    QPushButton* m_actionsButton = nullptr;
    std::map<QString, QPushButton*> m_chips; ///< By their filter term.
    DeviceActions* m_commands = nullptr;
    QAction* m_showInMesh = nullptr;
    QList<QAction*> m_forOne;
    QList<QAction*> m_forAny;
    bool m_opensOnlyHit = false; ///< Once the list follows the filter.
};

} // namespace meshdeck::ui
