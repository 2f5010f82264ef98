#pragma once

#include "models/api/client.h"
#include "models/api/service.pb.h"
#include "ui/widgets/page.h"

class QLabel;
class QPushButton;
class QScrollArea;
class QVBoxLayout;

namespace meshdeck::ui {

class Card;
class FactView;
class SettingRow;

/// The service's settings, as it describes them, and the console's own. It shows one section, or what a search finds.
class SettingsPage : public Page {
    Q_OBJECT

public:
    SettingsPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override { return m_loaded; }
    [[nodiscard]] QLineEdit* ownSearch() const override { return m_search; }

private:
    using Settings = google::protobuf::RepeatedPtrField<api::Setting>;

    struct Panel {
        QString section; ///< The entry of the list that shows it.
        Card* card = nullptr;
        std::vector<SettingRow*> rows;
        QString keywords; ///< For a panel without rows.
    };

    Panel& addPanel(const QString& section, Card* card);
    void addRow(Panel& panel, SettingRow* added);
    void addConsolePanel();
    void addDialogActions(Navigator& navigator);
    void addKeyPanel();
    void addServicePanels(const api::DescribeSettings::Reply& described);
    void addDeploymentButtons(Card& card);
    void listSections();
    void showPanels();
    void showSetting(const QString& name);
    [[nodiscard]] SettingRow* rowNamed(const QString& name) const;
    void showStored(const Settings& settings);
    void showEdited();
    void confirmAndSave();
    void save();

    api::Client& m_client;
    QLineEdit* m_search;
    FactView* m_sections;
    QVBoxLayout* m_cards;
    QScrollArea* m_scroll;
    QLabel* m_noMatch;
    QPushButton* m_save;
    QPushButton* m_revert;
    QAction* m_replaceKey = nullptr;
    QAction* m_tokens = nullptr;
    QAction* m_services = nullptr;
    QLabel* m_outcome;
    std::vector<Panel> m_panels;
    std::vector<SettingRow*> m_rows;
    QString m_wanted; ///< A setting to show once the service has described it.
    bool m_isDescribed = false;
    bool m_loaded = false;
};

} // namespace meshdeck::ui
