#pragma once

#include <QWidget>
#include <optional>
#include <vector>

class QLineEdit;

namespace meshdeck::ui {

/// What pages ask of each other and of the program, without knowing who does it.
class Navigator : public QObject {
    Q_OBJECT

Q_SIGNALS:
    void showPage(const QString& name);
    /// Puts the filter in the search field, and shows the devices that match.
    void showDevices(const QString& filter);
    /// The same, but the page stays.
    void search(const QString& filter);
    /// The search field has a new text.
    void searched(const QString& filter);
    /// Shows the device list with these selected. Unless they are very many, it lists no others.
    void selectDevices(const std::vector<std::uint64_t>& eids);
    /// Asks for an inventory file, and imports it.
    void importDevices();
    void addDevice();
    /// Opens the rollout wizard on these devices.
    void updateFirmware(const std::vector<std::uint64_t>& eids);
    void showIncident(std::uint64_t id);
    void showPan(std::int32_t panNumber);
    /// Opens the settings at the one of this name.
    void showSetting(const QString& name);
    void showRollout(std::uint32_t id);
    void showDashboardOnWall(const QString& name);
    void showInMesh(std::int32_t panNumber, const QString& eid);
    void showOnMap(const std::vector<std::uint64_t>& eids);
    void showPanOnMap(std::int32_t panNumber);
    void showIncidentOnMap(std::uint64_t id);
    void showRolloutOnMap(std::uint32_t id);
    void showEvents(const std::vector<std::uint64_t>& eids);
    /// Offers to start probes to these devices.
    void measure(const std::vector<std::uint64_t>& eids);
    void showFlow(std::uint64_t id);
    void measureUri(const QString& uri);
    /// Shows the device's endpoints in the directory.
    void showResources(const QString& eid);
    /// Offers to observe a resource of this device, or else this URI.
    void observe(const QString& eid, const QString& uri);
    /// Shows the service's packets that match a packet filter.
    void showTraffic(const QString& filter);
    /// Puts a message in the compression workbench, with that rule set if it is named.
    void tryPacket(const QByteArray& message, bool isUp, const QString& ruleSet);
    /// Offers to learn from the matching packets of a capture, or else of the live traffic.
    void learnRules(const QString& capture, const QString& filter);
    void assignRules(const std::vector<std::uint64_t>& eids);
    void startDemo();
    void leaveDemo();
    void reconnect();
};

/// One entry of the sidebar. Its object name is its name for `--page`, and that of its icon.
class Page : public QWidget {
    Q_OBJECT

public:
    Page(const QString& name, const QString& title)
    {
        setObjectName(name);
        setWindowTitle(title);
    }

    /// Whether it shows what the service holds, so that a screenshot is worth taking.
    [[nodiscard]] virtual bool hasData() const = 0;
    /// Whether it follows the search field. Typing there leaves any other page for the device list.
    [[nodiscard]] virtual bool isSearchable() const { return false; }
    /// Enter was pressed in the search field.
    virtual void enterResults() { setFocus(); }
    /// A field that searches something other than devices. The window then hides its own. Mostly null.
    [[nodiscard]] virtual QLineEdit* ownSearch() const { return nullptr; }

    /// The number of what it has open, such as a device or an incident, for Back and Forward to return to.
    [[nodiscard]] virtual std::optional<std::uint64_t> subject() const { return std::nullopt; }
    virtual void showSubject(std::uint64_t /*subject*/) {}

Q_SIGNALS:
    /// A count to show beside its entry; 0 for none.
    void badgeChanged(int count);
};

} // namespace meshdeck::ui
