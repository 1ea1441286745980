<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Railplan</name>
    <message>
        <source>No plan without short turns can be more than {percent:.1f}% better.</source>
        <translation>任何不含小交路的计划最多只能再改进 {percent:.1f}%。</translation>
    </message>
    <message>
        <source>No plan can be more than {percent:.1f}% better.</source>
        <translation>任何计划最多只能再改进 {percent:.1f}%。</translation>
    </message>
    <message>
        <source>This one is at least {percent:.1f}% better than any without short turns.</source>
        <translation>本计划比任何不含小交路的计划至少好 {percent:.1f}%。</translation>
    </message>
    <message>
        <source>Bengaluru Purple Line</source>
        <translation>班加罗尔紫线</translation>
    </message>
    <message>
        <source>Xi&apos;an Line 1</source>
        <translation>西安地铁 1 号线</translation>
    </message>
    <message>
        <source>Service day</source>
        <translation>运营时间</translation>
    </message>
    <message>
        <source>Running time</source>
        <translation>区间运行时间</translation>
    </message>
    <message>
        <source>Dwell</source>
        <translation>停站时间</translation>
    </message>
    <message>
        <source>Shortest headway</source>
        <translation>最小行车间隔</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>站台</translation>
    </message>
    <message>
        <source>Longest headway</source>
        <translation>最大行车间隔</translation>
    </message>
    <message>
        <source>First and last trains</source>
        <translation>首末班车</translation>
    </message>
    <message>
        <source>Turnaround</source>
        <translation>折返</translation>
    </message>
    <message>
        <source>Turning tracks</source>
        <translation>折返线</translation>
    </message>
    <message>
        <source>Circulation</source>
        <translation>车底周转</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>车辆段</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>车底数量</translation>
    </message>
    <message>
        <source>{other} needs the platform at {station} while {trip} still stands there.</source>
        <translation>{trip} 仍停在{station}，{other} 就需要使用该站台。</translation>
    </message>
    <message>
        <source>{other} takes the platform at {station} {gap_s} after {trip} leaves it; it needs {needs_s}.</source>
        <translation>{trip} 离开{station}站台仅 {gap_s}，{other} 即进站；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{other} leaves {station} {gap_s} after {trip}; it needs {needs_s}.</source>
        <translation>{other} 比 {trip} 晚 {gap_s} 从{station}发车；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{other} overtakes {trip} on the way to {station}.</source>
        <translation>{other} 在开往{station}的区间内超越了 {trip}。</translation>
    </message>
    <message>
        <source>{other} reaches {station} {gap_s} after {trip}; it needs {needs_s}.</source>
        <translation>{other} 比 {trip} 晚 {gap_s} 到达{station}；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{other} leaves {station} {gap_s} after {trip}; the longest gap allowed is {allowed_s}.</source>
        <translation>{other} 比 {trip} 晚 {gap_s} 从{station}发车；允许的最大间隔为 {allowed_s}。</translation>
    </message>
    <message>
        <source>Units at {station}: {morning} in the morning, but {night} at night.</source>
        <translation>{station}的车底：早上 {morning} 列，晚上却是 {night} 列。</translation>
    </message>
    <message>
        <source>The plan uses {count} units; the fleet has {limit}.</source>
        <translation>计划使用 {count} 列车底，而可用车底只有 {limit} 列。</translation>
    </message>
    <message>
        <source>{trip} and {other} are in duty {duty} but have different units.</source>
        <translation>{trip} 和 {other} 同属任务 {duty}，车底却不同。</translation>
    </message>
    <message>
        <source>{trip} ends at {station}, but its train next runs {other} from {next}.</source>
        <translation>{trip} 终到{station}，其车底接着却要从{next}担当 {other}。</translation>
    </message>
    <message>
        <source>{trip} has no train: none turns for it at {station}, which has no depot.</source>
        <translation>{trip} 没有车底：{station}没有车辆段，也没有列车折返来担当它。</translation>
    </message>
    <message>
        <source>{trip} leaves its train at {station}, which has no depot.</source>
        <translation>{trip} 的车底停留在{station}，而该站没有车辆段。</translation>
    </message>
    <message>
        <source>Unit {unit} ends {trip} at {station}, but starts {other} at {next}.</source>
        <translation>车底 {unit} 在{station}结束 {trip}，却在{next}开始 {other}。</translation>
    </message>
    <message>
        <source>Unit {unit} starts {other} at {start}, before it ends {trip} at {end}.</source>
        <translation>车底 {unit} 于 {start} 开始 {other}，早于 {trip} 的结束时刻 {end}。</translation>
    </message>
    <message>
        <source>Unit {unit} has {gap_s} between {trip} and {other} to go into the depot at {station} and out again; it needs {needs_s}.</source>
        <translation>车底 {unit} 在 {trip} 与 {other} 之间只有 {gap_s} 进出{station}车辆段；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>The depot at {station} holds {count} units at {start}; it has room for {room}.</source>
        <translation>{station}车辆段在 {start} 停有 {count} 列车底，而车位只有 {room} 个。</translation>
    </message>
    <message>
        <source>{trip} leaves {station} at {start}, before service starts at {end}.</source>
        <translation>{trip} 于 {start} 从{station}发车，早于运营开始时刻 {end}。</translation>
    </message>
    <message>
        <source>{trip} reaches {station} at {end}, after service ends at {start}.</source>
        <translation>{trip} 于 {end} 到达{station}，晚于运营结束时刻 {start}。</translation>
    </message>
    <message>
        <source>{trip} runs from {station} to {next} in {takes_s}; it needs {needs_s}.</source>
        <translation>{trip} 从{station}到{next}用时 {takes_s}；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{trip} stands at {station} for {takes_s}; with {people:,.0f} passengers getting on and off it needs {needs_s}.</source>
        <translation>{trip} 在{station}停站 {takes_s}；有 {people:,.0f} 人上下车，至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{trip} stands at {station} for {takes_s}; it needs {needs_s}.</source>
        <translation>{trip} 在{station}停站 {takes_s}；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>No train runs all day.</source>
        <translation>全天没有列车运行。</translation>
    </message>
    <message>
        <source>The first train, {trip}, leaves at {end}; one must leave by {start}.</source>
        <translation>首班车 {trip} 于 {end} 发车；最迟须在 {start} 发车。</translation>
    </message>
    <message>
        <source>The last train, {trip}, arrives at {start}; one must run until {due}.</source>
        <translation>末班车 {trip} 于 {start} 到达；须有列车运行至 {due}。</translation>
    </message>
    <message>
        <source>{trip} turns at {station} in {takes_s}; it needs {needs_s}.</source>
        <translation>{trip} 在{station}折返用时 {takes_s}；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{other} leaves {station} {takes_s} before its train, {trip}, arrives.</source>
        <translation>{other} 从{station}发车时，其车底 {trip} 还要过 {takes_s} 才到达。</translation>
    </message>
    <message>
        <source>{trip} finds no free track at {station} at {start}: {count} trains are there, with room for {tracks}.</source>
        <translation>{trip} 于 {start} 在{station}没有空闲折返线：该处有 {count} 列车，只能容纳 {tracks} 列。</translation>
    </message>
    <message>
        <source>{trip} starts or ends at {station}, where trains cannot turn.</source>
        <translation>{trip} 在{station}始发或终到，而该站不能折返。</translation>
    </message>
    <message>
        <source>{trip} needs a time at {station}: a trip calls at every station between its ends.</source>
        <translation>{trip} 缺少{station}的时刻：车次须在起讫站之间站站停车。</translation>
    </message>
    <message>
        <source>The times of {trip} would run backwards at {station}. Half past midnight is 24:30.</source>
        <translation>{trip} 的时刻会在{station}倒退。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Demand may have at most {limit:,} rows.</source>
        <translation>客流最多可有 {limit:,} 行。</translation>
    </message>
    <message>
        <source>The interval must end after it starts. Half past midnight is 24:30.</source>
        <translation>客流时段的结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>There is already an interval {interval}.</source>
        <translation>客流时段 {interval} 已存在。</translation>
    </message>
    <message>
        <source>Add an interval or the day&apos;s periods first.</source>
        <translation>请先添加客流时段或全天的运营时段。</translation>
    </message>
    <message>
        <source>{other} does not leave after {trip}.</source>
        <translation>{other} 的发车不在 {trip} 之后。</translation>
    </message>
    <message>
        <source>Choose a time after {start} and before {end}.</source>
        <translation>请选择晚于 {start} 且早于 {end} 的时刻。</translation>
    </message>
    <message>
        <source>Service must end after it starts. Half past midnight is 24:30.</source>
        <translation>运营结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Nothing changed: these times allow no better duties.</source>
        <translation>没有变化：按现有时刻无法编出更好的任务。</translation>
    </message>
    <message>
        <source>Conflicts: {before:,} → {after:,}.</source>
        <translation>冲突：{before:,} → {after:,}。</translation>
    </message>
    <message>
        <source>Duties rebuilt.</source>
        <translation>任务已重编。</translation>
    </message>
    <message>
        <source>Turns changed: {count:,}.</source>
        <translation>改变的折返：{count:,} 处。</translation>
    </message>
    <message>
        <source>Duties: {before:,} → {after:,}.</source>
        <translation>任务：{before:,} → {after:,}。</translation>
    </message>
    <message>
        <source>Units: {before:,} → {after:,}.</source>
        <translation>车底：{before:,} → {after:,}。</translation>
    </message>
    <message>
        <source>A trip that you have just moved was kept as it is. Repair again to let it move too.</source>
        <translation>您刚移动的车次保持不变。再次修复即可允许它也移动。</translation>
    </message>
    <message>
        <source>Pinned trips keep their times. Unpin them to let Repair move them.</source>
        <translation>锁定的车次保持原时刻。解锁后修复才能移动它们。</translation>
    </message>
    <message>
        <source>Shifts cannot make up for too few units or depot places. Change the limit, delete trips, or Re-optimise.</source>
        <translation>调整时刻无法弥补车底或车辆段车位的不足。请修改上限、删除车次或重新优化。</translation>
    </message>
    <message>
        <source>Shifts cannot change where trips start and end. Add or delete trips, give the station a depot or turning tracks, or Re-optimise.</source>
        <translation>调整时刻无法改变车次的起讫站。请增删车次，为该站设置车辆段或折返线，或重新优化。</translation>
    </message>
    <message>
        <source>No shifts were found that clear this and break nothing else. Add or delete a trip here, or Re-optimise.</source>
        <translation>找不到既能消除此冲突又不引起新冲突的调整。请在此处增删车次，或重新优化。</translation>
    </message>
    <message>
        <source>There are no conflicts to repair.</source>
        <translation>没有需要修复的冲突。</translation>
    </message>
    <message>
        <source>Repair changed nothing.</source>
        <translation>修复未作任何改动。</translation>
    </message>
    <message>
        <source>Moved {trip} by up to {shift}.</source>
        <translation>已移动 {trip}，最多 {shift}。</translation>
    </message>
    <message>
        <source>Moved {count:,} trips by up to {shift} ({trip}).</source>
        <translation>已移动 {count:,} 个车次，最多 {shift}（{trip}）。</translation>
    </message>
    <message>
        <source>Deleted {trips}, which had no trip the other way.</source>
        <translation>已删除 {trips}，因其没有对应的反向车次。</translation>
    </message>
    <message>
        <source>Some duties went to other units.</source>
        <translation>部分任务改由其他车底担当。</translation>
    </message>
    <message>
        <source>Cost {change:+,}.</source>
        <translation>成本 {change:+,}。</translation>
    </message>
    <message>
        <source>Not cleared: {conflict}</source>
        <translation>未能消除：{conflict}</translation>
    </message>
    <message>
        <source>{count:,} not cleared, such as: {conflict}</source>
        <translation>有 {count:,} 处未能消除，例如：{conflict}</translation>
    </message>
    <message>
        <source>Station {number}</source>
        <translation>车站 {number}</translation>
    </message>
    <message>
        <source>{count} stations were renamed; their demand and trips follow.</source>
        <translation>已重命名 {count} 个车站，相关客流和车次随之更新。</translation>
    </message>
    <message>
        <source>Trips now call at {station}, so far with no time to stand.</source>
        <translation>各车次现已停靠{station}，但尚无停站时间。</translation>
    </message>
    <message>
        <source>{count:,.1f} passengers were removed from the demand.</source>
        <translation>已从客流中移除 {count:,.1f} 人次。</translation>
    </message>
    <message>
        <source>None of the allowed short routes is left, so short turns are off.</source>
        <translation>允许的小交路已不存在，因此已关闭小交路。</translation>
    </message>
    <message>
        <source>Distances and running times stayed in their rows.</source>
        <translation>里程和区间运行时间仍留在原来的行。</translation>
    </message>
    <message>
        <source>{here} and {there} are at the same distance. Enter the distances first.</source>
        <translation>{here}和{there}的里程相同。请先输入里程。</translation>
    </message>
    <message>
        <source>The timetable is kept, but it no longer fits the line.</source>
        <translation>时刻表已保留，但与线路不再相符。</translation>
    </message>
    <message>
        <source>A trip must end at a different station from where it starts.</source>
        <translation>车次的终到站须不同于始发站。</translation>
    </message>
    <message>
        <source>sheet {name}</source>
        <translation>工作表 {name}</translation>
    </message>
    <message>
        <source>cell {name}</source>
        <translation>单元格 {name}</translation>
    </message>
    <message>
        <source>… and {count} more.</source>
        <translation>……另有 {count} 项。</translation>
    </message>
    <message>
        <source>There is not enough room on the disk. Free some, or save somewhere else.</source>
        <translation>磁盘空间不足。请清理磁盘，或保存到别处。</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>其所在文件夹不存在。</translation>
    </message>
    <message>
        <source>A folder cannot be made here: there is a file of this name.</source>
        <translation>无法在此创建文件夹：已有同名文件。</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file. Choose another name.</source>
        <translation>这是文件夹或设备，不是文件。请另选名称。</translation>
    </message>
    <message>
        <source>It cannot be written: it is open in another program, or it or its folder is read-only. Close it there, or save somewhere else.</source>
        <translation>无法写入：文件已在其他程序中打开，或文件及其文件夹为只读。请先关闭该文件，或保存到别处。</translation>
    </message>
    <message>
        <source>It cannot be written: {reason}.</source>
        <translation>无法写入：{reason}。</translation>
    </message>
    <message>
        <source>It lacks the column {name}.</source>
        <translation>缺少 {name} 列。</translation>
    </message>
    <message>
        <source>It has more than {limit:,} rows to read.</source>
        <translation>需要读取的行数超过 {limit:,}。</translation>
    </message>
    <message>
        <source>Line {line}: {message}</source>
        <translation>第 {line} 行：{message}</translation>
    </message>
    <message>
        <source>This is not a whole GTFS feed: {name} is missing or empty.</source>
        <translation>GTFS 数据不完整：{name} 缺失或为空。</translation>
    </message>
    <message>
        <source>Unpacked, it is larger than {limit:,} MB.</source>
        <translation>解压后超过 {limit:,} MB。</translation>
    </message>
    <message>
        <source>It holds several feeds. Unpack it, and choose the folder of one.</source>
        <translation>其中包含多份 GTFS 数据。请解压后选择其中一份的文件夹。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>该文件不存在。</translation>
    </message>
    <message>
        <source>It cannot be read: {reason}.</source>
        <translation>无法读取：{reason}。</translation>
    </message>
    <message>
        <source>It cannot be unpacked: it is damaged, encrypted or not a zip file.</source>
        <translation>无法解压：文件已损坏、已加密或不是 zip 文件。</translation>
    </message>
    <message>
        <source>It is not a well-formed table: {reason}</source>
        <translation>表格格式有误：{reason}</translation>
    </message>
    <message>
        <source>The feed has neither calendar.txt nor calendar_dates.txt.</source>
        <translation>该数据既没有 calendar.txt，也没有 calendar_dates.txt。</translation>
    </message>
    <message>
        <source>Each weekday must be 0 or 1.</source>
        <translation>星期各列须为 0 或 1。</translation>
    </message>
    <message>
        <source>exception_type must be 1 or 2.</source>
        <translation>exception_type 须为 1 或 2。</translation>
    </message>
    <message>
        <source>“{text}” is not a date such as 20260131.</source>
        <translation>“{text}”不是形如 20260131 的日期。</translation>
    </message>
    <message>
        <source>The feed&apos;s distances are taken to be in feet.</source>
        <translation>数据中的距离按英尺计。</translation>
    </message>
    <message>
        <source>The feed&apos;s distances are taken to be in metres.</source>
        <translation>数据中的距离按米计。</translation>
    </message>
    <message>
        <source>The feed&apos;s distances are taken to be in kilometres.</source>
        <translation>数据中的距离按千米计。</translation>
    </message>
    <message>
        <source>The feed&apos;s distances are taken to be in miles.</source>
        <translation>数据中的距离按英里计。</translation>
    </message>
    <message>
        <source>Distances are measured along the route&apos;s shape.</source>
        <translation>距离沿线路走向量取。</translation>
    </message>
    <message>
        <source>Distances are straight lines between the stations, so a little short.</source>
        <translation>距离取车站之间的直线距离，因此略短。</translation>
    </message>
    <message>
        <source>The feed gives no length for {count} sections. They are guessed: correct them.</source>
        <translation>数据未给出 {count} 个区间的长度，现为估计值，请更正。</translation>
    </message>
    <message>
        <source>It lists no routes.</source>
        <translation>其中未列出任何线路。</translation>
    </message>
    <message>
        <source>Route {route} does not run on {date}. It runs between {first} and {last}; the nearest date is {nearest}.</source>
        <translation>线路 {route} 在 {date} 不运营。其运营日期为 {first} 至 {last}，最近的日期是 {nearest}。</translation>
    </message>
    <message>
        <source>Route {route} has no trips on any date.</source>
        <translation>线路 {route} 在任何日期都没有车次。</translation>
    </message>
    <message>
        <source>There is no route with the id “{route}”. Among the feed&apos;s {count:,} are: {routes}.</source>
        <translation>没有编号为“{route}”的线路。数据共有 {count:,} 条线路，包括：{routes}。</translation>
    </message>
    <message>
        <source>{count:,} trips have no block; their duties are built.</source>
        <translation>有 {count:,} 个车次没有 block，已为其编制任务。</translation>
    </message>
    <message>
        <source>Turning tracks are assumed where trips start or end, as many as they need: {stations}.</source>
        <translation>假定车次始发或终到的车站设有所需数量的折返线：{stations}。</translation>
    </message>
    <message>
        <source>A depot without limit is assumed where duties start or end: {stations}.</source>
        <translation>假定任务开始或结束的车站设有车位不限的车辆段：{stations}。</translation>
    </message>
    <message>
        <source>The shortest headway is taken as {headway} and the shortest turnaround as {turnaround}. Capacity, costs and depot runs are Railplan&apos;s defaults, and a feed has no demand.</source>
        <translation>最小行车间隔取 {headway}，最短折返时间取 {turnaround}。定员、成本和出入段时间采用 Railplan 的默认值；GTFS 数据不含客流。</translation>
    </message>
    <message>
        <source>A line may have at most {limit} stations.</source>
        <translation>一条线路最多可有 {limit} 个车站。</translation>
    </message>
    <message>
        <source>Trips call at “{stop}”, which is not listed.</source>
        <translation>有车次停靠“{stop}”，但该站未列出。</translation>
    </message>
    <message>
        <source>The coordinates are not a latitude and a longitude.</source>
        <translation>坐标不是有效的纬度和经度。</translation>
    </message>
    <message>
        <source>The operator&apos;s name is needed.</source>
        <translation>需要填写运营单位名称。</translation>
    </message>
    <message>
        <source>The operator&apos;s web address is needed, with https:// in front.</source>
        <translation>需要填写运营单位的网址，以 https:// 开头。</translation>
    </message>
    <message>
        <source>The line&apos;s time zone is needed, written like Asia/Kolkata.</source>
        <translation>需要填写线路所在时区，写法如 Asia/Shanghai。</translation>
    </message>
    <message>
        <source>The first date of service is needed.</source>
        <translation>需要填写运营的起始日期。</translation>
    </message>
    <message>
        <source>The last date of service is needed.</source>
        <translation>需要填写运营的截止日期。</translation>
    </message>
    <message>
        <source>The last date must not be before the first.</source>
        <translation>截止日期不得早于起始日期。</translation>
    </message>
    <message>
        <source>None of the dates falls on a chosen day of the week.</source>
        <translation>这些日期中没有一天属于所选的星期。</translation>
    </message>
    <message>
        <source>Left out for calling at fewer than two stations ({count}): {trips}.</source>
        <translation>因停靠不足两站而未导入（{count}）：{trips}。</translation>
    </message>
    <message>
        <source>Left out for calling at a station twice ({count}): {trips}.</source>
        <translation>因两次停靠同一车站而未导入（{count}）：{trips}。</translation>
    </message>
    <message>
        <source>Left out for calling at stations off this line ({count}): {trips}.</source>
        <translation>因停靠本线以外的车站而未导入（{count}）：{trips}。</translation>
    </message>
    <message>
        <source>Left out for skipping stations or taking another order ({count}): {trips}.</source>
        <translation>因越站或停站顺序不同而未导入（{count}）：{trips}。</translation>
    </message>
    <message>
        <source>Left out for having no time at the first or last stop ({count}): {trips}.</source>
        <translation>因首站或末站没有时刻而未导入（{count}）：{trips}。</translation>
    </message>
    <message>
        <source>Left out for running later than 48:00 ({count}): {trips}.</source>
        <translation>因运行晚于 48:00 而未导入（{count}）：{trips}。</translation>
    </message>
    <message>
        <source>No trip of route {route} runs along one line of stations.</source>
        <translation>线路 {route} 没有沿同一车站序列运行的车次。</translation>
    </message>
    <message>
        <source>All trips go one way; the feed may list the other way as another route.</source>
        <translation>所有车次都是同一方向；数据可能把另一方向列为另一条线路。</translation>
    </message>
    <message>
        <source>{count:,} blank times are filled in by distance.</source>
        <translation>有 {count:,} 个空缺时刻已按距离补齐。</translation>
    </message>
    <message>
        <source>{count:,} trips are spelled out from the feed&apos;s frequencies.</source>
        <translation>已按数据中的发车频率展开 {count:,} 个车次。</translation>
    </message>
    <message>
        <source>Each trip needs a trip_id of its own.</source>
        <translation>每个车次须有唯一的 trip_id。</translation>
    </message>
    <message>
        <source>“{text}” is not a number.</source>
        <translation>“{text}”不是数字。</translation>
    </message>
    <message>
        <source>“{text}” is not a time such as 07:30 or 24:05:30.</source>
        <translation>“{text}”不是形如 07:30 或 24:05:30 的时刻。</translation>
    </message>
    <message>
        <source>Each call of a trip needs a stop_sequence of its own.</source>
        <translation>同一车次的每次停站须有唯一的 stop_sequence。</translation>
    </message>
    <message>
        <source>It needs a start, a later end and a headway of 1 s or more.</source>
        <translation>需要开始时刻、晚于它的结束时刻，以及不小于 1 秒的间隔。</translation>
    </message>
    <message>
        <source>A timetable may have at most {limit:,} trips.</source>
        <translation>一张时刻表最多可有 {limit:,} 个车次。</translation>
    </message>
    <message>
        <source>These stations need a latitude and longitude: {names}.</source>
        <translation>以下车站需要纬度和经度：{names}。</translation>
    </message>
    <message>
        <source>There is no timetable to export.</source>
        <translation>没有可导出的时刻表。</translation>
    </message>
    <message>
        <source>The times of {trip} run backwards.</source>
        <translation>{trip} 的时刻出现倒退。</translation>
    </message>
    <message>
        <source>Duty {duty} starts {other} before it has finished {trip}.</source>
        <translation>任务 {duty} 尚未完成 {trip} 就开始了 {other}。</translation>
    </message>
    <message>
        <source>It cannot be read, and is left out. {reason}</source>
        <translation>无法读取，已略过。{reason}</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Date or day type</source>
        <translation>日期或日类型</translation>
    </message>
    <message>
        <source>Only {day} is read, of {count} days.</source>
        <translation>共有 {count} 天，仅读取 {day}。</translation>
    </message>
    <message>
        <source>The table holds several days, and one is needed: {days}.</source>
        <translation>表中包含多天的数据，需要选择一天：{days}。</translation>
    </message>
    <message>
        <source>The matrix at {cell} names no period and is left out.</source>
        <translation>位于 {cell} 的矩阵未注明时段，已略过。</translation>
    </message>
    <message>
        <source>The smaller matrix at {cell} is left out.</source>
        <translation>位于 {cell} 的较小矩阵已略过。</translation>
    </message>
    <message>
        <source>Columns are origins: {origin} to {destination} is {count:,.1f}.</source>
        <translation>列为起点：{origin}至{destination}为 {count:,.1f}。</translation>
    </message>
    <message>
        <source>Rows are origins: {origin} to {destination} is {count:,.1f}.</source>
        <translation>行为起点：{origin}至{destination}为 {count:,.1f}。</translation>
    </message>
    <message>
        <source>No label says which axis is the origin, so rows are assumed: {origin} to {destination} is {count:,.1f}.</source>
        <translation>没有标注哪个方向是起点，暂按行为起点：{origin}至{destination}为 {count:,.1f}。</translation>
    </message>
    <message>
        <source>Evenly</source>
        <translation>均匀分布</translation>
    </message>
    <message>
        <source>With morning and evening peaks</source>
        <translation>带早晚高峰</translation>
    </message>
    <message>
        <source>Like the scenario&apos;s present demand</source>
        <translation>参照本方案现有客流</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>比例</translation>
    </message>
    <message>
        <source>The table gives no times, so it is spread evenly from {start} to {end}.</source>
        <translation>表中没有时间，因此均匀分布在 {start} 至 {end}。</translation>
    </message>
    <message>
        <source>The table is spread by the profile from {start} to {end}.</source>
        <translation>已按客流分布曲线分配到 {start} 至 {end}。</translation>
    </message>
    <message>
        <source>The profile has nobody travelling from {start} to {end}.</source>
        <translation>客流分布曲线在 {start} 至 {end} 没有客流。</translation>
    </message>
    <message>
        <source>The interval must end after it starts.</source>
        <translation>客流时段的结束须晚于开始。</translation>
    </message>
    <message>
        <source>A row for each station pair and time</source>
        <translation>每个起讫对和时间一行</translation>
    </message>
    <message>
        <source>A row for each pair, a column for each period</source>
        <translation>每个起讫对一行，每个时段一列</translation>
    </message>
    <message>
        <source>Matrix of stations</source>
        <translation>车站矩阵</translation>
    </message>
    <message>
        <source>The table has its own times, so it is not spread over other ones.</source>
        <translation>表中自带时间，因此不再分配到其他时间。</translation>
    </message>
    <message>
        <source>{count:,.1f} passengers go with the stations left out.</source>
        <translation>随略过的车站一并略过 {count:,.1f} 人次。</translation>
    </message>
    <message>
        <source>No demand was found. It needs columns headed origin, destination and passengers, or a matrix with the same stations along the top and down the side.</source>
        <translation>未找到客流。需要标题为起点、终点和客流量的列，或者顶部和左侧车站相同的矩阵。</translation>
    </message>
    <message>
        <source>{count:,.1f} passengers after midnight are put at the end of the service day.</source>
        <translation>午夜之后的 {count:,.1f} 人次已计入运营日末尾。</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>Passengers</source>
        <translation>乘客</translation>
    </message>
    <message>
        <source>The column “{title}” is taken as the passengers.</source>
        <translation>将“{title}”列作为客流量。</translation>
    </message>
    <message>
        <source>The table has no header. Column {origin} is taken as the origin and {destination} as the destination.</source>
        <translation>表格没有表头。将 {origin} 列作为起点，{destination} 列作为终点。</translation>
    </message>
    <message>
        <source>No column is headed by a period such as 07:00-08:00.</source>
        <translation>没有以时段（如 07:00-08:00）为标题的列。</translation>
    </message>
    <message>
        <source>The interval must end after it starts, and by 48:00.</source>
        <translation>客流时段的结束须晚于开始，且不晚于 48:00。</translation>
    </message>
    <message>
        <source>{text} cannot be a number of passengers.</source>
        <translation>{text} 不能作为乘客人数。</translation>
    </message>
    <message>
        <source>Start or hour</source>
        <translation>开始时刻或小时</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Each time starts an interval of {minutes:g} minutes.</source>
        <translation>每个时刻表示一个 {minutes:g} 分钟时段的开始。</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>车站</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>客流</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>时刻表</translation>
    </message>
    <message>
        <source>A whole scenario</source>
        <translation>完整方案</translation>
    </message>
    <message>
        <source>GTFS feed</source>
        <translation>GTFS 数据</translation>
    </message>
    <message>
        <source>Trips that the timetable already has are not added: {count}.</source>
        <translation>时刻表中已有的车次未重复添加：{count} 个。</translation>
    </message>
    <message>
        <source>Trips whose names are taken get a suffix: {names}.</source>
        <translation>名称已被占用的车次加上了后缀：{names}。</translation>
    </message>
    <message>
        <source>The cell is empty, but a station is needed.</source>
        <translation>单元格为空，但此处需要车站。</translation>
    </message>
    <message>
        <source>“{name}” is not a station. Is it “{match}”?</source>
        <translation>“{name}”不是车站。是否指“{match}”？</translation>
    </message>
    <message>
        <source>“{name}” is not among the stations.</source>
        <translation>车站中没有“{name}”。</translation>
    </message>
    <message>
        <source>{count} stations: {names}.</source>
        <translation>{count} 个车站：{names}。</translation>
    </message>
    <message>
        <source>{count} periods, from {start} to {end}.</source>
        <translation>{count} 个时段，{start} 至 {end}。</translation>
    </message>
    <message>
        <source>{count} parameters.</source>
        <translation>{count} 个参数。</translation>
    </message>
    <message>
        <source>No plan without empty runs can be more than {percent:.1f}% better.</source>
        <translation>任何不含空驶的计划最多只能再改进 {percent:.1f}%。</translation>
    </message>
    <message>
        <source>Regularity costs at most {percent:.1f}%: no plan without short turns, however irregular, can save more.</source>
        <translation>规律开行的代价至多为 {percent:.1f}%：任何不含小交路的计划，无论多不规律，都无法节省更多。</translation>
    </message>
    <message>
        <source>Regularity costs at most {percent:.1f}%: no plan, however irregular, can save more.</source>
        <translation>规律开行的代价至多为 {percent:.1f}%：任何计划，无论多不规律，都无法节省更多。</translation>
    </message>
    <message>
        <source>Purple Line, with an operator&apos;s rules</source>
        <translation>紫线（含运营单位规则）</translation>
    </message>
    <message>
        <source>Span of service</source>
        <translation>运营起止</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>裕量</translation>
    </message>
    <message>
        <source>Longest dwell</source>
        <translation>最长停站</translation>
    </message>
    <message>
        <source>Load ceiling</source>
        <translation>满载率上限</translation>
    </message>
    <message>
        <source>Depot headway</source>
        <translation>出入段间隔</translation>
    </message>
    <message>
        <source>Train-km limit</source>
        <translation>列车公里上限</translation>
    </message>
    <message>
        <source>{other} comes out of the depot at {station} {gap_s} after {trip}; it needs {needs_s}.</source>
        <translation>{other} 比 {trip} 晚 {gap_s} 从{station}车辆段出段；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{other} goes into the depot at {station} {gap_s} after {trip}; it needs {needs_s}.</source>
        <translation>{other} 比 {trip} 晚 {gap_s} 进入{station}车辆段；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{count} units are stabled at {station} at {start}, with room for {room}.</source>
        <translation>{station}在 {start} 驻车 {count} 列，而驻车位只有 {room} 个。</translation>
    </message>
    <message>
        <source>Every train of the day runs empty.</source>
        <translation>全天所有列车都是空驶。</translation>
    </message>
    <message>
        <source>No train takes passengers from {station} to {next}.</source>
        <translation>从{station}到{next}没有载客列车。</translation>
    </message>
    <message>
        <source>The first train from {station} to {towards}, {trip}, leaves at {end}; one is promised by {start}.</source>
        <translation>{station}开往{towards}的首班车 {trip} 于 {end} 发车；承诺不晚于 {start}。</translation>
    </message>
    <message>
        <source>The last train from {station} to {towards}, {trip}, leaves at {start}; one is promised at {end} or later.</source>
        <translation>{station}开往{towards}的末班车 {trip} 于 {start} 发车；承诺不早于 {end}。</translation>
    </message>
    <message>
        <source>No train goes from {station} to {towards}; one is promised for {start}.</source>
        <translation>没有从{station}开往{towards}的列车；承诺的时刻为 {start}。</translation>
    </message>
    <message>
        <source>The trains run {km:,.1f} km in all; the limit is {limit:,.1f} km.</source>
        <translation>列车共走行 {km:,.1f} km，上限为 {limit:,.1f} km。</translation>
    </message>
    <message>
        <source>{trip} takes a stabled train at {station}, but unit {unit} has run before.</source>
        <translation>{trip} 使用{station}的驻车车底，但车底 {unit} 此前已经运行过。</translation>
    </message>
    <message>
        <source>{trip} stables its train at {station}, but unit {unit} runs again that day.</source>
        <translation>{trip} 的车底在{station}驻车，但车底 {unit} 当天还要运行。</translation>
    </message>
    <message>
        <source>{trip} runs from {station} to {next} in {takes_s}; with the running margin it needs {needs_s}.</source>
        <translation>{trip} 从{station}到{next}用时 {takes_s}；计入运行裕量后至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{trip} stands at {station} for {takes_s}; with the dwell margin on its {people:,.0f} passengers it needs {needs_s}.</source>
        <translation>{trip} 在{station}停站 {takes_s}；有 {people:,.0f} 人上下车，计入停站裕量后至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{trip} leaves {station} {takes_s} before its train arrives.</source>
        <translation>{trip} 从{station}发车时，其车底还要过 {takes_s} 才到达。</translation>
    </message>
    <message>
        <source>{trip} stands at {station} for {takes_s}; the longest dwell allowed is {allowed_s}.</source>
        <translation>{trip} 在{station}停站 {takes_s}；允许的最长停站为 {allowed_s}。</translation>
    </message>
    <message>
        <source>{trip} leaves {station} at {start} with {people:,} passengers; the load ceiling is {allowed:,}.</source>
        <translation>{trip} 于 {start} 从{station}发车，载客 {people:,} 人；按满载率上限最多 {allowed:,} 人。</translation>
    </message>
    <message>
        <source>{trip} turns at {station} in {takes_s}; with the turning margin it needs {needs_s}.</source>
        <translation>{trip} 在{station}折返用时 {takes_s}；计入折返裕量后至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>A band may repeat at most {limit} routes.</source>
        <translation>一个开行时段最多可循环 {limit} 个交路。</translation>
    </message>
    <message>
        <source>whole line</source>
        <translation>全程</translation>
    </message>
    <message>
        <source>“{text}” is not a route of this line. Write two stations with a dash between them, or “whole line”, and put “2 ×” before a route that comes twice.</source>
        <translation>“{text}”不是本线的交路。请写两个车站并用短横线连接，或写“全程”；连开两列的交路前加“2 ×”。</translation>
    </message>
    <message>
        <source>Give a time between {start} and {end}.</source>
        <translation>请输入 {start} 至 {end} 之间的时刻。</translation>
    </message>
    <message>
        <source>Joined, they would overlap the band {band}. Select that one too.</source>
        <translation>合并后会与开行时段 {band} 重叠。请把它也选上。</translation>
    </message>
    <message>
        <source>A band must end after it starts. Half past midnight is 24:30.</source>
        <translation>开行时段的结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Finish the stations and the periods first.</source>
        <translation>请先填好车站和时段。</translation>
    </message>
    <message>
        <source>Enter the stations first.</source>
        <translation>请先输入车站。</translation>
    </message>
    <message>
        <source>The first train from {station} cannot leave before service starts at {opens}.</source>
        <translation>{station}的首班车不能早于运营开始时刻 {opens} 发车。</translation>
    </message>
    <message>
        <source>The last train from {station} must leave by {latest} to reach {towards} before service ends at {closes}. Promise an earlier one, or end the day later.</source>
        <translation>{station}的末班车最迟须在 {latest} 发车，才能在 {closes} 运营结束前到达{towards}。请提前末班车，或推迟运营结束时间。</translation>
    </message>
    <message>
        <source>{trip} ends at {station}, and {other} does not start there.</source>
        <translation>{trip} 终到{station}，而 {other} 并非从该站始发。</translation>
    </message>
    <message>
        <source>Shifts do not save train-km. Delete or shorten trips, raise the limit, or Re-optimise.</source>
        <translation>调整时刻无法减少列车公里。请删除或缩短车次、提高上限，或重新优化。</translation>
    </message>
    <message>
        <source>The trips that would clear this do not fit within the train-km limit. Raise it, delete other trips, or Re-optimise.</source>
        <translation>消除此冲突所需的车次会超出列车公里上限。请提高上限、删除其他车次，或重新优化。</translation>
    </message>
    <message>
        <source>Clearing this takes more units than the fleet has. Raise the limit, delete trips, or Re-optimise.</source>
        <translation>消除此冲突所需的车底超过了车底上限。请提高上限、删除车次，或重新优化。</translation>
    </message>
    <message>
        <source>Evening out the gaps does not bring every train under the load ceiling. Add trips at that time or just before, raise the ceiling, or Re-optimise.</source>
        <translation>调匀行车间隔后仍有列车超过满载率上限。请在该时刻或稍早加开车次、提高上限，或重新优化。</translation>
    </message>
    <message>
        <source>The stop needs more than the longest dwell. Raise that, add trips to share the passengers, or Re-optimise.</source>
        <translation>此次停站所需时间超过最长停站。请放宽该值、加开车次分担客流，或重新优化。</translation>
    </message>
    <message>
        <source>No train can keep this promise within the service day. Change it, or lengthen the day.</source>
        <translation>运营时间内没有列车能满足此首末班车时刻。请修改该时刻，或延长运营时间。</translation>
    </message>
    <message>
        <source>Added in service: {trips}.</source>
        <translation>已添加载客车次：{trips}。</translation>
    </message>
    <message>
        <source>Added as empty runs, to bring trains into place: {trips}.</source>
        <translation>已添加空驶车次，以便车底就位：{trips}。</translation>
    </message>
    <message>
        <source>Deleted empty runs that are no longer needed: {trips}.</source>
        <translation>已删除不再需要的空驶车次：{trips}。</translation>
    </message>
    <message>
        <source>First and last trains named a deleted station, and have changed.</source>
        <translation>首末班车涉及已删除的车站，已随之更改。</translation>
    </message>
    <message>
        <source>Routes of the service plan ended at a deleted station, and have changed.</source>
        <translation>开行方案中有交路止于已删除的车站，已随之更改。</translation>
    </message>
    <message>
        <source>From station</source>
        <translation>交路起点</translation>
    </message>
    <message>
        <source>One end of the route. A band&apos;s rows repeat in order.</source>
        <translation>交路的一端。同一开行时段的各行按顺序循环。</translation>
    </message>
    <message>
        <source>To station</source>
        <translation>交路终点</translation>
    </message>
    <message>
        <source>Its other end. Leave both empty for the whole line.</source>
        <translation>交路的另一端。两端都留空表示全程。</translation>
    </message>
    <message>
        <source>Running times and dwells are the shortest of any passenger trip, and each period&apos;s longest headway is the longest that is run in it.</source>
        <translation>区间运行时间和停站时间取各载客车次中的最短值，各时段的最大行车间隔取该时段实际的最大值。</translation>
    </message>
    <message>
        <source>Trips on which nobody may board are empty runs: {count:,}.</source>
        <translation>不允许乘客上车的车次按空驶处理：{count:,} 个。</translation>
    </message>
    <message>
        <source>Every trip is an empty run, so there is nothing to publish.</source>
        <translation>所有车次都是空驶，没有可发布的内容。</translation>
    </message>
    <message>
        <source>Trains towards {station} have several pairs of columns. Keep those of one day.</source>
        <translation>开往{station}的列车有多组首末班车列。请只保留同一天的。</translation>
    </message>
    <message>
        <source>Towards {station}: columns {columns}.</source>
        <translation>开往{station}：{columns} 列。</translation>
    </message>
    <message>
        <source>Times at {station} towards itself are left out.</source>
        <translation>{station}开往本站的时刻已略过。</translation>
    </message>
    <message>
        <source>Last trains in the small hours are read as after midnight: 00:15 is 24:15.</source>
        <translation>凌晨的末班车按午夜之后读取：00:15 即 24:15。</translation>
    </message>
    <message>
        <source>At {station} the last train ({last}) is earlier than the first ({first}).</source>
        <translation>{station}的末班车（{last}）早于首班车（{first}）。</translation>
    </message>
    <message>
        <source>Service plan</source>
        <translation>开行方案</translation>
    </message>
    <message>
        <source>“{text}” needs the line&apos;s stations to say where to.</source>
        <translation>须先有线路的车站，才能确定“{text}”开往何处。</translation>
    </message>
    <message>
        <source>“{text}” is read as towards {name}.</source>
        <translation>已将“{text}”读作开往{name}。</translation>
    </message>
    <message>
        <source>The stations that were already there keep their values of {names}.</source>
        <translation>原有车站保留以下各项的值：{names}。</translation>
    </message>
    <message>
        <source>There is no column of dwells, so new stations get {seconds:g} s.</source>
        <translation>没有停站时间列，因此新车站取 {seconds:g} 秒。</translation>
    </message>
    <message>
        <source>First and last trains at a station that is gone are removed, and those towards one end at the last station before it: {rows}.</source>
        <translation>已不存在的车站，其首末班车已移除；开往这些车站的，改为开往其前一站：{rows}。</translation>
    </message>
    <message>
        <source>There is no column of load ceilings. A period keeps the ceiling that its hours had, or has none if they had several.</source>
        <translation>没有满载率上限列。各时段沿用其时间范围内原有的上限；原来有多个上限的则不设上限。</translation>
    </message>
    <message>
        <source>The timetable changes only when the day is built from this plan.</source>
        <translation>按此开行方案生成之后，时刻表才会改变。</translation>
    </message>
    <message>
        <source>The stations are taken from the demand. Check their order, and fill them in.</source>
        <translation>车站取自客流数据。请核对顺序并补全信息。</translation>
    </message>
    <message>
        <source>This demand is already there. Adding it again doubles it.</source>
        <translation>这份客流已经存在，再次添加会使其加倍。</translation>
    </message>
    <message>
        <source>These trips all run one way. Is the other direction on another sheet?</source>
        <translation>这些车次都是同一方向。另一方向是否在其他工作表中？</translation>
    </message>
    <message>
        <source>The margins are set to 0, since the timetable holds its own.</source>
        <translation>时刻表本身已含裕量，因此各项裕量设为 0。</translation>
    </message>
    <message>
        <source>The duties of the trips that are already there are built anew.</source>
        <translation>已有车次的任务将重新编制。</translation>
    </message>
    <message>
        <source>Things to mend afterwards: {count}. The first: {first}</source>
        <translation>导入后需要处理的问题：{count} 个。第一个：{first}</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Unit of measure</source>
        <translation>计量单位</translation>
    </message>
    <message>
        <source>{name} is given more than once.</source>
        <translation>{name} 重复出现。</translation>
    </message>
    <message>
        <source>These parameters take their defaults: {values}.</source>
        <translation>以下参数采用默认值：{values}。</translation>
    </message>
    <message>
        <source>The parameter has no name.</source>
        <translation>参数没有名称。</translation>
    </message>
    <message>
        <source>There is no parameter “{name}”. Is it {match}?</source>
        <translation>没有参数“{name}”。是否指 {match}？</translation>
    </message>
    <message>
        <source>There is no parameter “{name}”. There are: {all}.</source>
        <translation>没有参数“{name}”。可用参数：{all}。</translation>
    </message>
    <message>
        <source>This is a service plan, with its routes. A table of periods has the columns start, end and max_headway_s.</source>
        <translation>这是带有交路的开行方案。时段表应有 start、end 和 max_headway_s 列。</translation>
    </message>
    <message>
        <source>There are no periods under the header.</source>
        <translation>表头下没有时段。</translation>
    </message>
    <message>
        <source>There is no column “peak”, so no period is a peak.</source>
        <translation>没有“peak”列，因此所有时段都不是高峰。</translation>
    </message>
    <message>
        <source>One text file is not a scenario. Give the folder that holds stations.csv, periods.csv, demand.csv and parameters.csv, or a workbook with those sheets.</source>
        <translation>单个文本文件不构成方案。请选择包含 stations.csv、periods.csv、demand.csv 和 parameters.csv 的文件夹，或含有这些工作表的工作簿。</translation>
    </message>
    <message>
        <source>A scenario needs sheets called {missing}. This workbook has: {names}.</source>
        <translation>方案需要名为 {missing} 的工作表。此工作簿中有：{names}。</translation>
    </message>
    <message>
        <source>The folder cannot be read: {reason}.</source>
        <translation>无法读取文件夹：{reason}。</translation>
    </message>
    <message>
        <source>The folder has no {files}.</source>
        <translation>文件夹中没有 {files}。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Route, in one cell</source>
        <translation>交路（写在一格内）</translation>
    </message>
    <message>
        <source>Calls of an express</source>
        <translation>快车停靠站</translation>
    </message>
    <message>
        <source>The headways have no unit, and are read as minutes: {text} in cell {cell} is {seconds} s.</source>
        <translation>行车间隔没有单位，按分钟读取：单元格 {cell} 的 {text} 即 {seconds} 秒。</translation>
    </message>
    <message>
        <source>The headway {text} in cell {cell} is read as decimal minutes: {duration}, or {seconds} s.</source>
        <translation>单元格 {cell} 的行车间隔 {text} 按带小数的分钟读取：{duration}，即 {seconds} 秒。</translation>
    </message>
    <message>
        <source>The headway in cell {cell} is stored as hours and minutes, and is read as minutes and seconds: {duration}, or {seconds} s.</source>
        <translation>单元格 {cell} 的行车间隔是按时和分存储的，现按分和秒读取：{duration}，即 {seconds} 秒。</translation>
    </message>
    <message>
        <source>The headway {text} in cell {cell} is read as hours and minutes: {seconds} s.</source>
        <translation>单元格 {cell} 的行车间隔 {text} 按时和分读取：{seconds} 秒。</translation>
    </message>
    <message>
        <source>“{title}” counts trains. Give the time between them instead.</source>
        <translation>“{title}”是列车数。请改为填写行车间隔。</translation>
    </message>
    <message>
        <source>The other headways are in seconds. If {text} means minutes, write {text} min.</source>
        <translation>其他行车间隔都以秒为单位。如果 {text} 指分钟，请写作 {text} min。</translation>
    </message>
    <message>
        <source>There are no bands under the header.</source>
        <translation>表头下没有开行时段。</translation>
    </message>
    <message>
        <source>This is a table of periods, with the longest headways allowed. A service plan has the columns start, end, headway_s, from and to.</source>
        <translation>这是给出最大行车间隔的时段表。开行方案应有 start、end、headway_s、from 和 to 列。</translation>
    </message>
    <message>
        <source>A service plan needs the line&apos;s stations first.</source>
        <translation>须先有线路的车站，才能读取开行方案。</translation>
    </message>
    <message>
        <source>A service plan has at most {n:,} rows.</source>
        <translation>开行方案最多可有 {n:,} 行。</translation>
    </message>
    <message>
        <source>The cell is empty, but a headway is needed.</source>
        <translation>单元格为空，但此处需要行车间隔。</translation>
    </message>
    <message>
        <source>There are no columns “from” and “to”, so all trains run the whole line.</source>
        <translation>没有“from”和“to”列，因此所有列车都跑全程。</translation>
    </message>
    <message>
        <source>A route needs both its stations, or neither for the whole line.</source>
        <translation>交路须填写两端车站；都不填表示全程。</translation>
    </message>
    <message>
        <source>“{text}” does not say between which two stations the route runs. Write it as West - East, or use the columns “from” and “to”.</source>
        <translation>无法从“{text}”看出交路的两端车站。请写成“西站 - 东站”的形式，或使用“from”和“to”列。</translation>
    </message>
    <message>
        <source>Railplan cannot plan expresses yet: every train calls at all stations of its route. Empty this cell to run the route that way.</source>
        <translation>Railplan 尚不能编排快车：每列车在其交路内站站停车。清空此单元格即可按站站停开行。</translation>
    </message>
    <message>
        <source>Row {row} has no direction, and takes that of its band&apos;s first row.</source>
        <translation>第 {row} 行没有方向，沿用其开行时段第一行的方向。</translation>
    </message>
    <message>
        <source>Row {row} has no direction, so it holds both ways.</source>
        <translation>第 {row} 行没有方向，因此按双向处理。</translation>
    </message>
    <message>
        <source>Row {row} is empty and is left out. For a train over the whole line, name its stations.</source>
        <translation>第 {row} 行为空，已略过。如指全程列车，请写明两端车站。</translation>
    </message>
    <message>
        <source>Bands in the small hours are after midnight: 00:15 is 24:15.</source>
        <translation>凌晨的开行时段按午夜之后读取：00:15 即 24:15。</translation>
    </message>
    <message>
        <source>“{text}” is not a band such as 07:00-09:30.</source>
        <translation>“{text}”不是形如 07:00-09:30 的开行时段。</translation>
    </message>
    <message>
        <source>“{text}” is not a direction. Write up for trains towards the line&apos;s last station, down for the others, or nothing for both.</source>
        <translation>“{text}”不是方向。开往线路末站的请写“上行”，反向的写“下行”，双向则留空。</translation>
    </message>
    <message>
        <source>{file} is read as {encoding}.</source>
        <translation>{file} 按{encoding}读取。</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>车站</translation>
    </message>
    <message>
        <source>Distance between stations</source>
        <translation>站间距</translation>
    </message>
    <message>
        <source>There are no stations under the header.</source>
        <translation>表头下没有车站。</translation>
    </message>
    <message>
        <source>These columns are missing and taken as 0: {names}.</source>
        <translation>缺少以下列，按 0 处理：{names}。</translation>
    </message>
    <message>
        <source>The station has no name.</source>
        <translation>车站没有名称。</translation>
    </message>
    <message>
        <source>The same running times are used in both directions.</source>
        <translation>两个方向采用相同的区间运行时间。</translation>
    </message>
    <message>
        <source>“{title}” is read as measured from the station before.</source>
        <translation>“{title}”按自前一站起算读取。</translation>
    </message>
    <message>
        <source>No first or last trains.</source>
        <translation>没有首末班车。</translation>
    </message>
    <message>
        <source>{count} rows of first and last trains, at {names}.</source>
        <translation>{count} 行首末班车，涉及 {names}。</translation>
    </message>
    <message>
        <source>No bands.</source>
        <translation>没有开行时段。</translation>
    </message>
    <message>
        <source>{count} bands, from {start} to {end}. The shortest headway is {headway}.</source>
        <translation>{count} 个开行时段，{start} 至 {end}。最小行车间隔为 {headway}。</translation>
    </message>
    <message>
        <source>No passengers.</source>
        <translation>没有客流。</translation>
    </message>
    <message>
        <source>{passengers:,.1f} passengers between {stations} stations, from {start} to {end}, in {rows:,} rows.</source>
        <translation>{stations} 个车站之间共 {passengers:,.1f} 人次，{start} 至 {end}，共 {rows:,} 行。</translation>
    </message>
    <message>
        <source>{trips:,} trips at {stations} stations, from {start} to {end}.</source>
        <translation>{trips:,} 个车次，{stations} 个车站，{start} 至 {end}。</translation>
    </message>
    <message>
        <source>Empty runs among them: {count:,}.</source>
        <translation>其中空驶：{count:,} 个。</translation>
    </message>
    <message>
        <source>{stations} stations, {periods} periods, {passengers:,.0f} passengers and {trips:,} trips.</source>
        <translation>{stations} 个车站、{periods} 个时段、{passengers:,.0f} 人次、{trips:,} 个车次。</translation>
    </message>
    <message>
        <source>Trips with no duty are each a duty of their own: {count}.</source>
        <translation>没有任务的车次各自成为一个任务：{count} 个。</translation>
    </message>
    <message>
        <source>The file gives units but no duties, so each unit&apos;s trips are linked.</source>
        <translation>文件给出了车底但没有任务，因此已将各车底的车次依次接续。</translation>
    </message>
    <message>
        <source>The file gives no duties, so they were built.</source>
        <translation>文件未给出任务，已自动编制。</translation>
    </message>
    <message>
        <source>Trip {trip} passes this station with passengers, which Railplan cannot plan yet. Make it call here, or mark it as an empty run.</source>
        <translation>车次 {trip} 载客通过本站不停车，Railplan 尚不能编排。请让它在此停站，或将其标为空驶。</translation>
    </message>
    <message>
        <source>Trip {trip} is an empty run on other rows, but not here. Make its empty part a trip of its own.</source>
        <translation>车次 {trip} 在其他行是空驶，此处却不是。请把空驶部分单独作为一个车次。</translation>
    </message>
    <message>
        <source>Trips marked empty on some rows are empty on all: {names}.</source>
        <translation>仅在部分行标为空驶的车次，全部按空驶处理：{names}。</translation>
    </message>
    <message>
        <source>The {count} stations, their running times and the operating rules are made from the timetable. Check the distances, which assume {speed} km/h, and the turning tracks and depots, which are put where the trains need them.</source>
        <translation>{count} 个车站及其区间运行时间和运营规则均由时刻表推得。请核对里程（按 {speed} km/h 估算），以及按列车需要设置的折返线和车辆段。</translation>
    </message>
    <message>
        <source>Trips that skip stations or leave the line are kept as they are, but no scenario can take them with the rest ({count}): {names}.</source>
        <translation>越站或驶离本线的车次已原样保留，但无法与其余车次放入同一方案（{count}）：{names}。</translation>
    </message>
    <message>
        <source>A row for each stop</source>
        <translation>每次停站一行</translation>
    </message>
    <message>
        <source>Trains as columns</source>
        <translation>每个车次一列</translation>
    </message>
    <message>
        <source>Trains as rows</source>
        <translation>每个车次一行</translation>
    </message>
    <message>
        <source>Sheet “{name}” has no trains.</source>
        <translation>工作表“{name}”中没有车次。</translation>
    </message>
    <message>
        <source>The timetable has no trip that calls at two neighbouring stations.</source>
        <translation>时刻表中没有停靠两个相邻车站的车次。</translation>
    </message>
    <message>
        <source>No timetable was found. It needs columns headed trip, station, arrival and departure, or a grid of times with the stations along one side.</source>
        <translation>未找到时刻表。需要标题为车次、车站、到达和出发的列，或一侧列有车站的时刻网格。</translation>
    </message>
    <message>
        <source>The labels do not show which side has the stations. “{name}” is taken as one.</source>
        <translation>标注未表明哪一侧是车站。已将“{name}”作为车站。</translation>
    </message>
    <message>
        <source>Trains with a time at only one station are left out ({count}): {names}.</source>
        <translation>只在一个车站有时刻的车次已略过（{count}）：{names}。</translation>
    </message>
    <message>
        <source>Where an empty run has no time, it is taken to pass the station.</source>
        <translation>空驶车次没有时刻的车站，按通过处理。</translation>
    </message>
    <message>
        <source>Trips that skip stations or leave the line are left out ({count}): {names}.</source>
        <translation>越站或驶离本线的车次已略过（{count}）：{names}。</translation>
    </message>
    <message>
        <source>“{name}” is taken to be “{station}”.</source>
        <translation>已将“{name}”视为“{station}”。</translation>
    </message>
    <message>
        <source>Names that several trips share get a suffix: {names}.</source>
        <translation>多个车次共用的名称已加上后缀：{names}。</translation>
    </message>
    <message>
        <source>Times run backwards at these cells: {cells}.</source>
        <translation>以下单元格的时刻出现倒退：{cells}。</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>车次</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>出发</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>车底</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Empty run</source>
        <translation>空驶</translation>
    </message>
    <message>
        <source>Passes without calling</source>
        <translation>通过不停车</translation>
    </message>
    <message>
        <source>Order of stops</source>
        <translation>停站顺序</translation>
    </message>
    <message>
        <source>Stops with no time are left out, on rows {rows}.</source>
        <translation>没有时刻的停站已略过，位于第 {rows} 行。</translation>
    </message>
    <message>
        <source>The stop belongs to no trip.</source>
        <translation>此停站不属于任何车次。</translation>
    </message>
    <message>
        <source>Trip {trip} has “{label}” here, but “{known}” on an earlier row.</source>
        <translation>车次 {trip} 在此处为“{label}”，而在前面的行中为“{known}”。</translation>
    </message>
    <message>
        <source>Times that belong to no station are left out: {cells}.</source>
        <translation>不属于任何车站的时刻已略过：{cells}。</translation>
    </message>
    <message>
        <source>Remarks among the times are passed over: {cells}.</source>
        <translation>夹在时刻中的备注已略过：{cells}。</translation>
    </message>
    <message>
        <source>“{text}” is neither yes nor no.</source>
        <translation>“{text}”既不是“是”也不是“否”。</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>{label} is a share, and {text} is too large. For {text} per cent, write {text}% or {share:g}.</source>
        <translation>{label}是比例，{text} 过大。如指百分之 {text}，请写作 {text}% 或 {share:g}。</translation>
    </message>
    <message>
        <source>{label}: {text} is read as {percent:g}%.</source>
        <translation>{label}：{text} 已读作 {percent:g}%。</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .csv or .xlsx.</source>
        <translation>文件名须以 .csv 或 .xlsx 结尾。</translation>
    </message>
    <message>
        <source>It is damaged, or it is not a Railplan project.</source>
        <translation>文件已损坏，或不是 Railplan 项目。</translation>
    </message>
    <message>
        <source>It was saved by a newer Railplan (file format {version}; this one reads up to {known}). Update Railplan to open it.</source>
        <translation>该文件由更新版本的 Railplan 保存（文件格式 {version}；本版本最高支持 {known}）。请升级 Railplan 后再打开。</translation>
    </message>
    <message>
        <source>The project is too large. Unpacked, it may take {total:,} MB, of which timetables may take {part:,} MB. Keep fewer scenarios in one project.</source>
        <translation>项目过大。解压后最多可占 {total:,} MB，其中时刻表最多 {part:,} MB。请减少一个项目中的方案数量。</translation>
    </message>
    <message>
        <source>The band {band} has a headway of {one} s in its first row and {other} s here. Give all its rows the time between trains on the stretch that they share.</source>
        <translation>开行时段 {band} 第一行的行车间隔为 {one} 秒，此处却是 {other} 秒。请在各行都填写共线区段的行车间隔。</translation>
    </message>
    <message>
        <source>There is no such file or folder. The examples are {names}.</source>
        <translation>该文件或文件夹不存在。可用的示例：{names}。</translation>
    </message>
    <message>
        <source>The project has no timetable.</source>
        <translation>项目中没有时刻表。</translation>
    </message>
    <message>
        <source>The project has no service plan.</source>
        <translation>项目中没有开行方案。</translation>
    </message>
    <message>
        <source>The workbook has no sheet “service”.</source>
        <translation>工作簿中没有“service”工作表。</translation>
    </message>
    <message>
        <source>Only sheet “{name}” is read.</source>
        <translation>仅读取工作表“{name}”。</translation>
    </message>
    <message>
        <source>The workbook has no sheets.</source>
        <translation>工作簿中没有工作表。</translation>
    </message>
    <message>
        <source>A text file has no sheets, so none is called “{name}”.</source>
        <translation>文本文件没有工作表，因此不存在“{name}”。</translation>
    </message>
    <message>
        <source>There is no sheet “{name}”. The sheets are: {names}.</source>
        <translation>没有工作表“{name}”。现有工作表：{names}。</translation>
    </message>
    <message>
        <source>This is a folder, but a file is needed.</source>
        <translation>这是文件夹，而此处需要文件。</translation>
    </message>
    <message>
        <source>The file has {size:,.0f} MB; the limit is {limit:,.0f} MB.</source>
        <translation>文件大小为 {size:,.0f} MB，上限为 {limit:,.0f} MB。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>The file cannot be read: {reason}.</source>
        <translation>无法读取文件：{reason}。</translation>
    </message>
    <message>
        <source>This is not a table. Save it as xlsx, xls, ods, CSV or TSV.</source>
        <translation>这不是表格。请另存为 xlsx、xls、ods、CSV 或 TSV。</translation>
    </message>
    <message>
        <source>A quotation mark on or before line {line} is never closed.</source>
        <translation>第 {line} 行或之前有未闭合的引号。</translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
        <source>Unicode (UTF-16)</source>
        <translation>Unicode (UTF-16)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GB18030)</source>
        <translation>简体中文 (GB18030)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>繁体中文 (Big5)</translation>
    </message>
    <message>
        <source>Japanese (CP932)</source>
        <translation>日文 (CP932)</translation>
    </message>
    <message>
        <source>Korean (CP949)</source>
        <translation>韩文 (CP949)</translation>
    </message>
    <message>
        <source>Western European (CP1252)</source>
        <translation>西欧 (CP1252)</translation>
    </message>
    <message>
        <source>Central European (CP1250)</source>
        <translation>中欧 (CP1250)</translation>
    </message>
    <message>
        <source>Cyrillic (CP1251)</source>
        <translation>西里尔文 (CP1251)</translation>
    </message>
    <message>
        <source>Western European, DOS (CP850)</source>
        <translation>西欧，DOS (CP850)</translation>
    </message>
    <message>
        <source>Western European, Mac (Mac Roman)</source>
        <translation>西欧，Mac (Mac Roman)</translation>
    </message>
    <message>
        <source>“{name}” is not a known text encoding.</source>
        <translation>“{name}”不是已知的文本编码。</translation>
    </message>
    <message>
        <source>Line {line} is not valid {encoding} text. Retype it, or save the file as CSV UTF-8.</source>
        <translation>第 {line} 行不是有效的 {encoding} 文本。请重新输入，或将文件另存为 CSV UTF-8。</translation>
    </message>
    <message>
        <source>The text encoding is unclear: a name reads “{one}” in {first} and “{other}” in {second}. Save the file as CSV UTF-8.</source>
        <translation>无法确定文本编码：同一名称按{first}读作“{one}”，按{second}读作“{other}”。请将文件另存为 CSV UTF-8。</translation>
    </message>
    <message>
        <source>A table may have at most {limit:,} rows.</source>
        <translation>一张表最多可有 {limit:,} 行。</translation>
    </message>
    <message>
        <source>The table spans {rows:,} rows and {columns:,} columns; the limit is {limit:,} cells. Look for a stray value far from the rest.</source>
        <translation>表格范围达 {rows:,} 行、{columns:,} 列，上限为 {limit:,} 个单元格。请检查远处是否有多余的值。</translation>
    </message>
    <message>
        <source>The cell holds the spreadsheet error {error}.</source>
        <translation>单元格中是电子表格错误值 {error}。</translation>
    </message>
    <message>
        <source>The formula has no stored value. Open the file in a spreadsheet program and save it again.</source>
        <translation>公式没有保存计算结果。请用电子表格软件打开该文件并重新保存。</translation>
    </message>
    <message>
        <source>“{text}” was read as {value:g}.</source>
        <translation>“{text}”已读作 {value:g}。</translation>
    </message>
    <message>
        <source>In “{text}”, the mark could separate thousands or decimals. Write the number without a thousands mark, or with another number of decimals.</source>
        <translation>“{text}”中的符号可能是千位分隔符，也可能是小数点。请去掉千位分隔符，或改用其他小数位数。</translation>
    </message>
    <message>
        <source>The cell is empty, but a number is needed.</source>
        <translation>单元格为空，但此处需要数字。</translation>
    </message>
    <message>
        <source>“{text}” is not written like the table&apos;s other numbers.</source>
        <translation>“{text}”的写法与表中其他数字不一致。</translation>
    </message>
    <message>
        <source>{text} is stored as hours and minutes. Give it in seconds.</source>
        <translation>{text} 是按时和分存储的。请以秒为单位填写。</translation>
    </message>
    <message>
        <source>Check: {doubt}</source>
        <translation>请核对：{doubt}</translation>
    </message>
    <message>
        <source>In {table}: {note}</source>
        <translation>{table}：{note}</translation>
    </message>
    <message>
        <source>{names} and {count:,} more</source>
        <translation>{names} 及另外 {count:,} 项</translation>
    </message>
    <message>
        <source>No column is headed “{name}” ({label}).</source>
        <translation>没有标题为“{name}”（{label}）的列。</translation>
    </message>
    <message>
        <source>Empty cells under “{title}” take the value above.</source>
        <translation>“{title}”下的空单元格沿用上方的值。</translation>
    </message>
    <message>
        <source>Two columns are headed “{title}”.</source>
        <translation>有两列的标题都是“{title}”。</translation>
    </message>
    <message>
        <source>These columns are not used: {titles}.</source>
        <translation>以下列未使用：{titles}。</translation>
    </message>
    <message>
        <source>The row has more values than the header has columns. A name or number with “{mark}” in it needs quotation marks.</source>
        <translation>此行的值多于表头的列数。含有“{mark}”的名称或数字需要加引号。</translation>
    </message>
    <message>
        <source>Rows of totals are left out: {rows}.</source>
        <translation>合计行已略过：{rows}。</translation>
    </message>
    <message>
        <source>Rows that hold only a remark are left out: {rows}.</source>
        <translation>仅含备注的行已略过：{rows}。</translation>
    </message>
    <message>
        <source>The workbook unpacks to {size:,.0f} MB; the limit is {limit:,.0f} MB.</source>
        <translation>工作簿解压后为 {size:,.0f} MB，上限为 {limit:,.0f} MB。</translation>
    </message>
    <message>
        <source>The workbook has a password. Save a copy without one.</source>
        <translation>工作簿设有密码。请另存一份不带密码的副本。</translation>
    </message>
    <message>
        <source>The file is damaged, or is not an xlsx, xls or ods workbook.</source>
        <translation>文件已损坏，或不是 xlsx、xls、ods 工作簿。</translation>
    </message>
    <message>
        <source>Times are written as numbers: {text} was read as {time}.</source>
        <translation>时刻以数字形式书写：{text} 已读作 {time}。</translation>
    </message>
    <message>
        <source>The cell is empty, but a time is needed.</source>
        <translation>单元格为空，但此处需要时刻。</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>已取消读取。</translation>
    </message>
    <message>
        <source>Stabled overnight</source>
        <translation>驻车过夜</translation>
    </message>
    <message>
        <source>Runs on as {trip}</source>
        <translation>同向接续 {trip}</translation>
    </message>
    <message>
        <source>From stabling</source>
        <translation>驻车始发</translation>
    </message>
    <message>
        <source>Stabling</source>
        <translation>驻车</translation>
    </message>
    <message>
        <source>Arrives empty</source>
        <translation>空驶到达</translation>
    </message>
    <message>
        <source>Leaves empty</source>
        <translation>空驶出发</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>The demand has {rows:,} rows, and an Excel sheet holds {most:,} under its header. Write the timetable as CSV, or use longer demand intervals.</source>
        <translation>客流有 {rows:,} 行，而 Excel 工作表在表头下最多容纳 {most:,} 行。请将时刻表写为 CSV，或使用更长的客流时段。</translation>
    </message>
    <message>
        <source>Turns into {trip}</source>
        <translation>折返担当 {trip}</translation>
    </message>
    <message>
        <source>To the depot</source>
        <translation>回段</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>Departs</source>
        <translation>发车</translation>
    </message>
    <message>
        <source>To</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>Duties</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Comes from</source>
        <translation>来自</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>去向</translation>
    </message>
    <message>
        <source>Slack (s)</source>
        <translation>冗余（秒）</translation>
    </message>
    <message>
        <source>Turnarounds</source>
        <translation>折返</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Highest load</source>
        <translation>最大载客量</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>载客量</translation>
    </message>
    <message>
        <source>Passengers on board</source>
        <translation>车上人数</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上行</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下行</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>车次</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>冲突</translation>
    </message>
    <message>
        <source>No conflicts.</source>
        <translation>没有冲突。</translation>
    </message>
    <message>
        <source>{first} to {last}</source>
        <translation>{first}至{last}</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Service day starts</source>
        <translation>运营开始</translation>
    </message>
    <message>
        <source>Service day ends</source>
        <translation>运营结束</translation>
    </message>
    <message>
        <source>Up trips</source>
        <translation>上行车次</translation>
    </message>
    <message>
        <source>Down trips</source>
        <translation>下行车次</translation>
    </message>
    <message>
        <source>Empty runs</source>
        <translation>空驶车次</translation>
    </message>
    <message>
        <source>Short trips</source>
        <translation>小交路车次</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>车底</translation>
    </message>
    <message>
        <source>Train-km</source>
        <translation>列车公里</translation>
    </message>
    <message>
        <source>Empty km</source>
        <translation>空驶公里</translation>
    </message>
    <message>
        <source>Train-hours</source>
        <translation>列车小时</translation>
    </message>
    <message>
        <source>Hours on duty</source>
        <translation>任务小时数</translation>
    </message>
    <message>
        <source>Commercial speed (km/h)</source>
        <translation>旅行速度（km/h）</translation>
    </message>
    <message>
        <source>Headway changes</source>
        <translation>间隔变化次数</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>开行方案</translation>
    </message>
    <message>
        <source>{station} (stabled)</source>
        <translation>{station}（驻车）</translation>
    </message>
    <message>
        <source>Units overnight</source>
        <translation>过夜车底</translation>
    </message>
    <message>
        <source>Passengers carried</source>
        <translation>运送乘客</translation>
    </message>
    <message>
        <source>Stranded</source>
        <translation>滞留乘客</translation>
    </message>
    <message>
        <source>Mean wait</source>
        <translation>平均候车</translation>
    </message>
    <message>
        <source>Share of capacity</source>
        <translation>满载率</translation>
    </message>
    <message>
        <source>Travel cost</source>
        <translation>出行成本</translation>
    </message>
    <message>
        <source>Stranded cost</source>
        <translation>滞留成本</translation>
    </message>
    <message>
        <source>Operating cost</source>
        <translation>运营成本</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>目标值</translation>
    </message>
    <message>
        <source>Controllable cost</source>
        <translation>可控成本</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>When the interval starts. It need not match a period.</source>
        <translation>客流时段的开始时刻，不必与运营时段一致。</translation>
    </message>
    <message>
        <source>When it ends. Half past midnight is 24:30.</source>
        <translation>结束时刻。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>The station where the passengers get on.</source>
        <translation>乘客上车的车站。</translation>
    </message>
    <message>
        <source>The station where they get off.</source>
        <translation>乘客下车的车站。</translation>
    </message>
    <message>
        <source>How many come, evenly over the interval. Rows add up.</source>
        <translation>在该时段内均匀到达的人数。各行累加。</translation>
    </message>
    <message>
        <source>West</source>
        <translation>西站</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心站</translation>
    </message>
    <message>
        <source>East</source>
        <translation>东站</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Describe your line for Railplan</source>
        <translation>向 Railplan 描述您的线路</translation>
    </message>
    <message>
        <source>Then open this workbook in Railplan.</source>
        <translation>然后在 Railplan 中打开此工作簿。</translation>
    </message>
    <message>
        <source>Sheet “{name}”</source>
        <translation>工作表“{name}”</translation>
    </message>
    <message>
        <source>Working timetable: {first} to {last}</source>
        <translation>运营时刻表：{first}至{last}</translation>
    </message>
    <message>
        <source>{text} is later than {latest}.</source>
        <translation>{text} 晚于 {latest}。</translation>
    </message>
    <message>
        <source>A line needs at least two stations.</source>
        <translation>线路至少需要两个车站。</translation>
    </message>
    <message>
        <source>{there} (km {km:g}) must lie further along the line than {here} (km {before:g}).</source>
        <translation>{there}（{km:g} km）须比{here}（{before:g} km）更靠线路后方。</translation>
    </message>
    <message>
        <source>The running time from {start} to {end} is missing.</source>
        <translation>缺少从{start}到{end}的区间运行时间。</translation>
    </message>
    <message>
        <source>The service day needs at least one period.</source>
        <translation>运营日至少需要一个时段。</translation>
    </message>
    <message>
        <source>The period from {start} must end after it starts. Half past midnight is 24:30.</source>
        <translation>从 {start} 开始的时段，其结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>The period from {start} must start at {end}, when the one before it ends.</source>
        <translation>从 {start} 开始的时段须改为从 {end} 开始，即前一时段结束之时。</translation>
    </message>
    <message>
        <source>The demand names “{name}”, which is not among the stations.</source>
        <translation>客流中出现“{name}”，但车站中没有它。</translation>
    </message>
    <message>
        <source>The demand&apos;s intervals start and end at {times:,} different times; with {stations} stations the limit is {most:,}. Use longer intervals.</source>
        <translation>客流时段的起止时刻多达 {times:,} 个；{stations} 个车站时的上限为 {most:,}。请使用更长的时段。</translation>
    </message>
    <message>
        <source>The demand&apos;s columns differ in length.</source>
        <translation>客流各列的长度不一致。</translation>
    </message>
    <message>
        <source>The row names no station.</source>
        <translation>此行没有车站。</translation>
    </message>
    <message>
        <source>The interval starts before the service day&apos;s midnight.</source>
        <translation>客流时段早于运营日的零点。</translation>
    </message>
    <message>
        <source>The interval ends later than 48:00.</source>
        <translation>客流时段的结束晚于 48:00。</translation>
    </message>
    <message>
        <source>Passengers must be a number from 0 to {most:,.0f}.</source>
        <translation>乘客人数须为 0 至 {most:,.0f} 的数字。</translation>
    </message>
    <message>
        <source>it must not be empty</source>
        <translation>不能为空</translation>
    </message>
    <message>
        <source>“{value}” is neither yes nor no</source>
        <translation>“{value}”既不是“是”也不是“否”</translation>
    </message>
    <message>
        <source>“{value}” is not one of {names}</source>
        <translation>“{value}”不是 {names} 之一</translation>
    </message>
    <message>
        <source>a number is needed</source>
        <translation>需要填写数字</translation>
    </message>
    <message>
        <source>“{value}” is not a number</source>
        <translation>“{value}”不是数字</translation>
    </message>
    <message>
        <source>{value} is below {low:,.12g}</source>
        <translation>{value} 小于 {low:,.12g}</translation>
    </message>
    <message>
        <source>{value} is above {high:,.12g}</source>
        <translation>{value} 大于 {high:,.12g}</translation>
    </message>
    <message>
        <source>{value} is not a whole number</source>
        <translation>{value} 不是整数</translation>
    </message>
    <message>
        <source>{label}: {reason}.</source>
        <translation>{label}：{reason}。</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>The name that demand and timetables use.</source>
        <translation>客流和时刻表中使用的名称。</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>里程</translation>
    </message>
    <message>
        <source>Position along the line.</source>
        <translation>在线路上的位置。</translation>
    </message>
    <message>
        <source>km</source>
        <translation>千米</translation>
    </message>
    <message>
        <source>Run up</source>
        <translation>上行运行</translation>
    </message>
    <message>
        <source>Shortest running time from this station to the next one in the list.</source>
        <translation>从本站到列表中下一站的最短运行时间。</translation>
    </message>
    <message>
        <source>Run down</source>
        <translation>下行运行</translation>
    </message>
    <message>
        <source>Shortest running time from the next station in the list back to this one.</source>
        <translation>从列表中下一站返回本站的最短运行时间。</translation>
    </message>
    <message>
        <source>Shortest dwell</source>
        <translation>最短停站</translation>
    </message>
    <message>
        <source>A train stands at least this long, and longer when many get on and off.</source>
        <translation>列车至少停靠这么久；上下车人多时会更久。</translation>
    </message>
    <message>
        <source>How many trains can turn here at once. 0: trains cannot turn here.</source>
        <translation>可同时在此折返的列车数。0 表示不能折返。</translation>
    </message>
    <message>
        <source>Depot places</source>
        <translation>车辆段车位</translation>
    </message>
    <message>
        <source>How many trains the depot here holds: a number, unlimited, or 0 for no depot.</source>
        <translation>此处车辆段可停放的列车数：填数字或“不限”，0 表示没有车辆段。</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>In degrees. Needed only to export GTFS.</source>
        <translation>以度为单位。仅导出 GTFS 时需要。</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
    </message>
    <message>
        <source>When the period starts.</source>
        <translation>时段的开始时刻。</translation>
    </message>
    <message>
        <source>The longest gap allowed between two trains in one direction.</source>
        <translation>同方向两列车之间允许的最大间隔。</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>高峰</translation>
    </message>
    <message>
        <source>The paper&apos;s method starts with as many trains as fit in a peak period.</source>
        <translation>论文方法在高峰时段从能排下的最多车次开始搜索。</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>The paper&apos;s method</source>
        <translation>论文方法</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Railplan&apos;s own optimiser, or the published method as a baseline.</source>
        <translation>Railplan 自带的优化器，或作为基准的论文方法。</translation>
    </message>
    <message>
        <source>Railplan&apos;s optimiser</source>
        <translation>Railplan 优化器</translation>
    </message>
    <message>
        <source>Headways</source>
        <translation>行车间隔</translation>
    </message>
    <message>
        <source>Follow demand</source>
        <translation>随客流变化</translation>
    </message>
    <message>
        <source>Even in each period</source>
        <translation>时段内均匀</translation>
    </message>
    <message>
        <source>Allow short turns</source>
        <translation>允许小交路</translation>
    </message>
    <message>
        <source>Let trips start and end at turning stations along the line.</source>
        <translation>允许车次在沿线的折返站始发和终到。</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>The same seed and number of moves always give the same plan.</source>
        <translation>种子和调整次数相同时，得到的计划总是相同。</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>调整次数</translation>
    </message>
    <message>
        <source>How many changes to try. Leave empty to let Railplan choose.</source>
        <translation>尝试多少次调整。留空则由 Railplan 决定。</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>时间上限</translation>
    </message>
    <message>
        <source>Search for this long instead. The plan then depends on the computer&apos;s speed.</source>
        <translation>改为按这段时间搜索。此时结果取决于计算机的速度。</translation>
    </message>
    <message>
        <source>Chance of removing a trip</source>
        <translation>删减车次的概率</translation>
    </message>
    <message>
        <source>How often a move removes a pair of trips instead of adding one. ε in the paper.</source>
        <translation>一次调整删去（而非增加）一对车次的概率，即论文中的 ε。</translation>
    </message>
    <message>
        <source>Starting temperature</source>
        <translation>初始温度</translation>
    </message>
    <message>
        <source>The higher it is, the more readily a worse plan is accepted at first.</source>
        <translation>温度越高，搜索初期越容易接受较差的计划。</translation>
    </message>
    <message>
        <source>Final temperature</source>
        <translation>终止温度</translation>
    </message>
    <message>
        <source>The search ends after the first level at or below this temperature.</source>
        <translation>温度首次降到此值或以下时，完成该级后即结束搜索。</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>降温比例</translation>
    </message>
    <message>
        <source>The share by which the temperature falls from one level to the next.</source>
        <translation>温度每一级下降的比例。</translation>
    </message>
    <message>
        <source>Moves per level</source>
        <translation>每级调整次数</translation>
    </message>
    <message>
        <source>How many changes are tried at each temperature.</source>
        <translation>每个温度下尝试的调整次数。</translation>
    </message>
    <message>
        <source>Trains</source>
        <translation>列车</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>运营规则</translation>
    </message>
    <message>
        <source>Weight on operating cost</source>
        <translation>运营成本权重</translation>
    </message>
    <message>
        <source>From 0 (only passengers count) to 1 (only operating cost counts). α in the model.</source>
        <translation>从 0（只考虑乘客）到 1（只考虑运营成本），即模型中的 α。</translation>
    </message>
    <message>
        <source>Value of passengers&apos; time</source>
        <translation>乘客时间价值</translation>
    </message>
    <message>
        <source>What a minute of waiting or riding costs one passenger.</source>
        <translation>一名乘客候车或乘车一分钟的成本。</translation>
    </message>
    <message>
        <source>per min</source>
        <translation>每分钟</translation>
    </message>
    <message>
        <source>Train running cost</source>
        <translation>列车运行成本</translation>
    </message>
    <message>
        <source>What a minute of running, turning or depot movement costs.</source>
        <translation>运行、折返或出入段一分钟的成本。</translation>
    </message>
    <message>
        <source>Fare</source>
        <translation>票价</translation>
    </message>
    <message>
        <source>What a passenger pays for each kilometre.</source>
        <translation>乘客每千米支付的费用。</translation>
    </message>
    <message>
        <source>per km</source>
        <translation>每千米</translation>
    </message>
    <message>
        <source>Penalty for a stranded passenger</source>
        <translation>滞留乘客惩罚</translation>
    </message>
    <message>
        <source>The cost of each passenger whom no train takes.</source>
        <translation>每名始终未能上车的乘客的成本。</translation>
    </message>
    <message>
        <source>each</source>
        <translation>每人</translation>
    </message>
    <message>
        <source>Cost of a unit</source>
        <translation>车底成本</translation>
    </message>
    <message>
        <source>What each physical train used costs for the day, on top of its running.</source>
        <translation>每列投入使用的车底在运行成本之外的日成本。</translation>
    </message>
    <message>
        <source>per day</source>
        <translation>每天</translation>
    </message>
    <message>
        <source>Train capacity</source>
        <translation>列车定员</translation>
    </message>
    <message>
        <source>The most passengers that one train carries.</source>
        <translation>一列车最多能载的乘客数。</translation>
    </message>
    <message>
        <source>passengers</source>
        <translation>人</translation>
    </message>
    <message>
        <source>Fleet limit</source>
        <translation>车底上限</translation>
    </message>
    <message>
        <source>The most physical trains that a plan may use: a number, or unlimited.</source>
        <translation>计划最多可用的车底数：填数字或“不限”。</translation>
    </message>
    <message>
        <source>units</source>
        <translation>列</translation>
    </message>
    <message>
        <source>The least time between following trains.</source>
        <translation>前后两列车之间的最短时间。</translation>
    </message>
    <message>
        <source>Platform clearance</source>
        <translation>站台安全间隔</translation>
    </message>
    <message>
        <source>The least time from one train leaving a platform to the next arriving.</source>
        <translation>从前车离开站台到后车到达的最短时间。</translation>
    </message>
    <message>
        <source>Shortest turnaround</source>
        <translation>最短折返时间</translation>
    </message>
    <message>
        <source>The least time from a train&apos;s arrival to its departure the other way.</source>
        <translation>列车从到达到反向发车的最短时间。</translation>
    </message>
    <message>
        <source>Run into the depot</source>
        <translation>入段时间</translation>
    </message>
    <message>
        <source>The time from a duty&apos;s last arrival until the train is parked.</source>
        <translation>从任务最后一次到达到列车停妥的时间。</translation>
    </message>
    <message>
        <source>Run out of the depot</source>
        <translation>出段时间</translation>
    </message>
    <message>
        <source>The time from leaving the depot to a duty&apos;s first departure.</source>
        <translation>从离开车辆段到任务首次发车的时间。</translation>
    </message>
    <message>
        <source>Dwell per passenger</source>
        <translation>人均上下车时间</translation>
    </message>
    <message>
        <source>The time that each passenger getting on or off adds to a stop.</source>
        <translation>每名乘客上车或下车所增加的停站时间。</translation>
    </message>
    <message>
        <source>Door and reaction time</source>
        <translation>开关门及反应时间</translation>
    </message>
    <message>
        <source>The part of every stop in which nobody gets on or off.</source>
        <translation>每次停站中无人上下车的那部分时间。</translation>
    </message>
    <message>
        <source>A project needs at least one scenario.</source>
        <translation>项目至少需要一个方案。</translation>
    </message>
    <message>
        <source>Each scenario needs a name of its own.</source>
        <translation>每个方案须有唯一的名称。</translation>
    </message>
    <message>
        <source>A day may have at most {limit} periods.</source>
        <translation>一天最多可有 {limit} 个时段。</translation>
    </message>
    <message>
        <source>There is already a station “{name}”.</source>
        <translation>车站“{name}”已存在。</translation>
    </message>
    <message>
        <source>{count:,.1f} passengers outside the service day are left out.</source>
        <translation>运营时间之外的 {count:,.1f} 人次未计入。</translation>
    </message>
    <message>
        <source>{count:,.1f} passengers from a station to itself are left out.</source>
        <translation>同站进出的 {count:,.1f} 人次未计入。</translation>
    </message>
    <message>
        <source>A trip needs a name.</source>
        <translation>车次需要名称。</translation>
    </message>
    <message>
        <source>Trip {trip} needs times at two stations or more.</source>
        <translation>车次 {trip} 至少需要两个车站的时刻。</translation>
    </message>
    <message>
        <source>Trip {trip} must run between 00:00 and 48:00.</source>
        <translation>车次 {trip} 须在 00:00 至 48:00 之间运行。</translation>
    </message>
    <message>
        <source>Trip {trip} must have times in whole seconds.</source>
        <translation>车次 {trip} 的时刻须为整秒。</translation>
    </message>
    <message>
        <source>More than one trip is called {trip}.</source>
        <translation>有多个车次名为 {trip}。</translation>
    </message>
    <message>
        <source>The longest headways call for {count:,.0f} trips; the limit is {limit:,}.</source>
        <translation>按最大行车间隔需要 {count:,.0f} 个车次，上限为 {limit:,}。</translation>
    </message>
    <message>
        <source>The fleet is too small for the minimum service: {needed} units would run it. Raise the fleet limit from {limit}, or allow longer headways.</source>
        <translation>车底不足以维持最低服务水平：需要 {needed} 列。请提高车底上限（现为 {limit}），或允许更大的行车间隔。</translation>
    </message>
    <message>
        <source>No timetable without conflicts was found. Allow a longer longest headway or a shorter shortest one, or add turning tracks or depot places.</source>
        <translation>未找到无冲突的时刻表。请放宽最大或最小行车间隔，或增加折返线、车辆段车位。</translation>
    </message>
    <message>
        <source>The line has no depot. Give depot places to a station where trains can turn.</source>
        <translation>线路没有车辆段。请为一个可折返的车站设置车辆段车位。</translation>
    </message>
    <message>
        <source>Trains cannot reach the depot at {station}. Give that station a turning track.</source>
        <translation>列车无法进出{station}的车辆段。请为该站设置折返线。</translation>
    </message>
    <message>
        <source>One trip takes {takes}, so no round trip fits in a service day of {day}. Lengthen the day, or shorten the running times.</source>
        <translation>单程需要 {takes}，在 {day} 的运营时间内无法往返。请延长运营时间，或缩短区间运行时间。</translation>
    </message>
    <message>
        <source>A round trip takes {takes}, but the service day lasts only {day}. Lengthen the day, or shorten the running times.</source>
        <translation>往返一次需要 {takes}，而运营时间只有 {day}。请延长运营时间，或缩短区间运行时间。</translation>
    </message>
    <message>
        <source>From {start} the maximum headway, {longest}, is under the minimum headway, {shortest}. Raise the period&apos;s longest headway, or lower the shortest headway.</source>
        <translation>从 {start} 起，最大行车间隔 {longest} 小于最小行车间隔 {shortest}。请增大该时段的最大间隔，或减小最小间隔。</translation>
    </message>
    <message>
        <source>Trains cannot turn at {station}, which ends the line. Give it a turning track.</source>
        <translation>{station}是终点站，却不能折返。请为其设置折返线。</translation>
    </message>
    <message>
        <source>The turning tracks at {station} cannot hold a turnaround of {turnaround} with a train every {longest}: that takes {needed} tracks, and it has {tracks}. Add tracks, shorten the turnaround, or allow longer headways.</source>
        <translation>每 {longest} 一班车、折返 {turnaround} 时，{station}的折返线不够用：需要 {needed} 条，现有 {tracks} 条。请增加折返线、缩短折返时间，或允许更大的行车间隔。</translation>
    </message>
    <message>
        <source>The dwell and platform clearance at {station} take longer than the longest headway, {longest}. Shorten them, or allow longer headways.</source>
        <translation>{station}的停站时间加站台安全间隔超过了最大行车间隔 {longest}。请缩短它们，或允许更大的行车间隔。</translation>
    </message>
    <message>
        <source>The pinned trips are in conflict. {sentence} Move or unpin them.</source>
        <translation>锁定的车次存在冲突。{sentence}请移动或解锁它们。</translation>
    </message>
    <message>
        <source>A short route names “{name}”, which is not among the stations.</source>
        <translation>小交路中出现“{name}”，但车站中没有它。</translation>
    </message>
    <message>
        <source>A short route ends at {name}, which has no turning track.</source>
        <translation>有小交路止于{name}，而该站没有折返线。</translation>
    </message>
    <message>
        <source>A short route needs two stations, not {name} twice.</source>
        <translation>小交路需要两个不同的车站，不能两端都是{name}。</translation>
    </message>
    <message>
        <source>The paper&apos;s method has no short turns and no pinned trips. Choose Railplan&apos;s optimiser for those.</source>
        <translation>论文方法不支持小交路和锁定车次。如需使用，请选择 Railplan 优化器。</translation>
    </message>
    <message>
        <source>No timetable without conflicts was found around the pinned trips. Their stops may be too short for their passengers. Unpin some, or use Repair.</source>
        <translation>保留锁定车次时，未找到无冲突的时刻表。它们的停站时间可能不够乘客上下车。请解锁部分车次，或使用修复。</translation>
    </message>
    <message>
        <source>The paper&apos;s method needs a depot with enough places at an end of the line. Choose Railplan&apos;s optimiser for depots along it.</source>
        <translation>论文方法要求线路一端有车位足够的车辆段。车辆段在线路中间时，请选择 Railplan 优化器。</translation>
    </message>
    <message>
        <source>No timetable without conflicts was found. {sentence}</source>
        <translation>未找到无冲突的时刻表。{sentence}</translation>
    </message>
    <message>
        <source>Turns at the first station</source>
        <translation>首站折返次数</translation>
    </message>
    <message>
        <source>Turns at the last station</source>
        <translation>末站折返次数</translation>
    </message>
    <message>
        <source>Short turns</source>
        <translation>小交路</translation>
    </message>
    <message>
        <source>Depot runs</source>
        <translation>出入段次数</translation>
    </message>
    <message>
        <source>Waiting (min)</source>
        <translation>候车（分钟）</translation>
    </message>
    <message>
        <source>Mean wait (min)</source>
        <translation>平均候车（分钟）</translation>
    </message>
    <message>
        <source>Above the best (%)</source>
        <translation>高于最优（%）</translation>
    </message>
    <message>
        <source>Proven gap (%)</source>
        <translation>已证明的差距（%）</translation>
    </message>
    <message>
        <source>Moves that add</source>
        <translation>加车调整</translation>
    </message>
    <message>
        <source>Moves that remove</source>
        <translation>减车调整</translation>
    </message>
    <message>
        <source>Run time (s)</source>
        <translation>用时（秒）</translation>
    </message>
    <message>
        <source>“{name}” is not a parameter that a study can vary.</source>
        <translation>“{name}”不是参数分析可以改变的参数。</translation>
    </message>
    <message>
        <source>A study takes from 1 to {limit} values.</source>
        <translation>一次参数分析可取 1 至 {limit} 个值。</translation>
    </message>
    <message>
        <source>{trip} calls at “{name}”, which is not among the stations.</source>
        <translation>{trip} 停靠“{name}”，但车站中没有它。</translation>
    </message>
    <message>
        <source>{trip} goes from {here} to {there}, but a trip must call at neighbouring stations in one direction.</source>
        <translation>{trip} 从{here}直接开往{there}，但车次须沿一个方向依次停靠相邻车站。</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>基础方案</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>全天</translation>
    </message>
    <message>
        <source>From {start} it leaves a gap of {length} at {station}, where the periods allow {allowed}. Shorten its headway, or end it sooner if its trains run on into a busier period.</source>
        <translation>从 {start} 起，{station} 出现 {length} 的间隔，而该时段只允许 {allowed}。请缩短其间隔；若其列车会驶入更繁忙的时段，也可提早结束该开行时段。</translation>
    </message>
    <message>
        <source>{conflict} A shorter headway would lower that.</source>
        <translation>{conflict}缩短间隔可降低载客量。</translation>
    </message>
    <message>
        <source>No band follows it until {start}, which leaves too long a gap.</source>
        <translation>其后直到 {start} 才有下一个开行时段，间隔过长。</translation>
    </message>
    <message>
        <source>A higher load ceiling may need fewer units.</source>
        <translation>提高满载率上限或可减少所需车底。</translation>
    </message>
    <message>
        <source>No service plan was found that keeps the rules, but there is a timetable that does. Set the headways to “Follow demand”.</source>
        <translation>未找到符合规则的开行方案，但存在符合规则的时刻表。请将间隔设为“随客流变化”。</translation>
    </message>
    <message>
        <source>Headway (min)</source>
        <translation>行车间隔（分钟）</translation>
    </message>
    <message>
        <source>{trip} at {time}, {gap} after the train before it.</source>
        <translation>{trip}，{time}，距前车 {gap}。</translation>
    </message>
    <message>
        <source>Longest allowed</source>
        <translation>允许的最大值</translation>
    </message>
    <message>
        <source>Shortest allowed</source>
        <translation>允许的最小值</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>冲突</translation>
    </message>
    <message>
        <source>{direction}: from {least} to {most} between trains.</source>
        <translation>{direction}：间隔 {least} 至 {most}。</translation>
    </message>
    <message>
        <source>{direction}: fewer than two trains.</source>
        <translation>{direction}：不足两个车次。</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空车</translation>
    </message>
    <message>
        <source>Full: {capacity:,.0f}</source>
        <translation>满载：{capacity:,.0f}</translation>
    </message>
    <message>
        <source>Fullest: {train}</source>
        <translation>最拥挤：{train}</translation>
    </message>
    <message>
        <source>Nobody travels in this direction.</source>
        <translation>此方向没有乘客。</translation>
    </message>
    <message>
        <source>{trip} leaves {station} at {time} with {load:,.0f} passengers ({share:.0%} full).</source>
        <translation>{trip} 于 {time} 从{station}发车，载客 {load:,.0f} 人（满载率 {share:.0%}）。</translation>
    </message>
    <message>
        <source>Turning, or to and from the depot</source>
        <translation>折返或出入段中</translation>
    </message>
    <message>
        <source>Fleet limit: {limit}</source>
        <translation>车底上限：{limit}</translation>
    </message>
    <message>
        <source>Selected trips</source>
        <translation>所选车次</translation>
    </message>
    <message>
        <source>Left behind by a full train</source>
        <translation>因满载而留乘</translation>
    </message>
    <message>
        <source>No train is too full.</source>
        <translation>没有过满的列车。</translation>
    </message>
    <message>
        <source>Nobody is stranded.</source>
        <translation>没有滞留乘客。</translation>
    </message>
    <message>
        <source>Mean wait {wait:,.1f} min. Left behind {left:,.0f} times by a full train. Stranded, with no train to take them: {stranded:,.0f}.</source>
        <translation>平均候车 {wait:,.1f} 分钟。因满载留乘 {left:,.0f} 人次。始终未能上车的滞留乘客：{stranded:,.0f}。</translation>
    </message>
    <message>
        <source>By the selected trips</source>
        <translation>由所选车次造成</translation>
    </message>
    <message>
        <source>{station}
{direction}
Mean wait: {wait:,.1f} min
Left behind: {left:,.0f}
Stranded: {stranded:,.0f}</source>
        <translation>{station}
{direction}
平均候车：{wait:,.1f} 分钟
留乘：{left:,.0f}
滞留：{stranded:,.0f}</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>新建项目(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a &amp;folder of CSV files…</source>
        <translation>打开 CSV 文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Close project</source>
        <translation>关闭项目(&amp;C)</translation>
    </message>
    <message>
        <source>Import stations, periods, demand, a timetable or a GTFS feed</source>
        <translation>导入车站、时段、客流、时刻表或 GTFS 数据</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>导入(&amp;I)…</translation>
    </message>
    <message>
        <source>Save a &amp;template workbook…</source>
        <translation>保存模板工作簿(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>打开示例(&amp;X)</translation>
    </message>
    <message>
        <source>Opening {name}…</source>
        <translation>正在打开 {name}…</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation>是否保存对“{name}”的更改？</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>Railplan did not close properly. It kept your unsaved work from {time}.</source>
        <translation>Railplan 上次未正常关闭。已保留您 {time} 时未保存的工作。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Projects and workbooks</source>
        <translation>项目和工作簿</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>没有最近的文件</translation>
    </message>
    <message>
        <source>{name} is open. Check what was assumed or left out:</source>
        <translation>已打开 {name}。请核对以下假定和略过的内容：</translation>
    </message>
    <message>
        <source>{name} cannot be opened as a whole scenario.

{reason}

You can import the stations, demand or timetable in it instead.</source>
        <translation>{name} 无法作为完整方案打开。

{reason}

您可以改为导入其中的车站、客流或时刻表。</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>{name} has been changed elsewhere since you opened it.</source>
        <translation>{name} 在您打开之后已被其他程序更改。</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Railplan projects</source>
        <translation>Railplan 项目</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>{name} already exists.</source>
        <translation>{name} 已存在。</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>已保存 {name}。</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>教程(&amp;T)</translation>
    </message>
    <message>
        <source>The &amp;window</source>
        <translation>窗口说明(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Shortcuts and gestures</source>
        <translation>快捷键和手势(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;About Railplan</source>
        <translation>关于 Railplan(&amp;A)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Undo: {step}</source>
        <translation>撤销：{step}</translation>
    </message>
    <message>
        <source>Redo: {step}</source>
        <translation>重做：{step}</translation>
    </message>
    <message>
        <source>&amp;Duplicate scenario…</source>
        <translation>复制方案(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Rename scenario…</source>
        <translation>重命名方案(&amp;R)…</translation>
    </message>
    <message>
        <source>De&amp;lete scenario</source>
        <translation>删除方案(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Next scenario</source>
        <translation>下一个方案(&amp;N)</translation>
    </message>
    <message>
        <source>Lay &amp;over the graph</source>
        <translation>叠加到运行图(&amp;O)</translation>
    </message>
    <message>
        <source>“{name}” is drawn in grey. Scenario ▸ Lay over the graph takes it away again.</source>
        <translation>“{name}”以灰色绘出。可通过“方案 ▸ 叠加到运行图”将其移除。</translation>
    </message>
    <message>
        <source>{name} copy</source>
        <translation>{name} 副本</translation>
    </message>
    <message>
        <source>Duplicate scenario</source>
        <translation>复制方案</translation>
    </message>
    <message>
        <source>You are now working on “{name}”.</source>
        <translation>当前方案为“{name}”。</translation>
    </message>
    <message>
        <source>Rename scenario</source>
        <translation>重命名方案</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>删除方案</translation>
    </message>
    <message>
        <source>Deleted “{name}”. Undo brings it back.</source>
        <translation>已删除“{name}”。撤销即可恢复。</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名称：</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Find the trips, times and duties of lowest cost</source>
        <translation>寻找成本最低的车次、时刻和任务</translation>
    </message>
    <message>
        <source>&amp;Optimise</source>
        <translation>优化(&amp;O)</translation>
    </message>
    <message>
        <source>Keep the pinned trips exactly as they are, and plan the others anew</source>
        <translation>锁定的车次完全不变，其余车次重新编排</translation>
    </message>
    <message>
        <source>Re-optimise around &amp;pinned trips</source>
        <translation>保留锁定车次重新优化(&amp;P)</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>停止，并保留目前最好的计划</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Optimise for a range of values of one parameter, and compare the plans</source>
        <translation>对一个参数的一系列取值分别优化，并比较结果</translation>
    </message>
    <message>
        <source>S&amp;tudy…</source>
        <translation>参数分析(&amp;T)…</translation>
    </message>
    <message>
        <source>Pinned trips: {count}. Keep them exactly as they are?</source>
        <translation>有 {count} 个锁定的车次。是否让它们完全不变？</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Start afresh</source>
        <translation>从头开始</translation>
    </message>
    <message>
        <source>No plan can be made for “{name}” as it stands.

{reason}</source>
        <translation>按现有条件无法为“{name}”编制计划。

{reason}</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>主题(&amp;H)</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>语言(&amp;A)</translation>
    </message>
    <message>
        <source>No passenger train leaves earlier.</source>
        <translation>载客列车不早于此时刻发车。</translation>
    </message>
    <message>
        <source>The last passenger train has arrived by then. Half past midnight is 24:30.</source>
        <translation>最后一班载客列车须在此之前到达。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Hours that are in the day now keep their limits; new ones get this headway.</source>
        <translation>现有的小时保留其限制，新增的小时采用此行车间隔。</translation>
    </message>
    <message>
        <source>The merged period has the strictest headway and load ceiling of its parts.</source>
        <translation>合并后的时段采用各部分中最严格的行车间隔和满载率上限。</translation>
    </message>
    <message>
        <source>Trains, rules and costs</source>
        <translation>列车、规则与成本</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>全部勾选</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>反转</translation>
    </message>
    <message>
        <source>List the line from its other end, so that up and down change places.</source>
        <translation>从另一端起排列车站，上行和下行随之互换。</translation>
    </message>
    <message>
        <source>Reverse the line</source>
        <translation>反转线路</translation>
    </message>
    <message>
        <source>This is the line&apos;s value, from Settings. Type one for this station alone.</source>
        <translation>这是“设置”中的全线取值。可输入仅用于本站的值。</translation>
    </message>
    <message>
        <source>This counts only at a station with depot places.</source>
        <translation>仅对有车辆段车位的车站有效。</translation>
    </message>
    <message>
        <source>This counts only at a station with turning tracks.</source>
        <translation>仅对有折返线的车站有效。</translation>
    </message>
    <message>
        <source>Trains stay in the depot here, so stabling places do not count.</source>
        <translation>列车在此停入车辆段，因此驻车位不起作用。</translation>
    </message>
    <message>
        <source>“{text}” could be {small:.12g}% or {large:.12g}%. Write it with a % sign.</source>
        <translation>“{text}”可能是 {small:.12g}%，也可能是 {large:.12g}%。请带上 % 号。</translation>
    </message>
    <message>
        <source>Trips in this direction: {trips:,}. Empty runs among them: {empty:,}. With conflicts: {troubled:,}.</source>
        <translation>此方向车次：{trips:,} 个，其中空驶 {empty:,} 个，有冲突的 {troubled:,} 个。</translation>
    </message>
    <message>
        <source>It carries nobody, need not stop, and may run outside the service day.</source>
        <translation>不载客，不必停站，可在运营时间之外运行。</translation>
    </message>
    <message>
        <source>&amp;Service plan as CSV…</source>
        <translation>开行方案 CSV(&amp;S)…</translation>
    </message>
    <message>
        <source>{name} – service plan</source>
        <translation>{name} – 开行方案</translation>
    </message>
    <message>
        <source>Replace the first and last trains</source>
        <translation>替换首末班车</translation>
    </message>
    <message>
        <source>Replace the service plan</source>
        <translation>替换开行方案</translation>
    </message>
    <message>
        <source>A day to publish: first and last trains, margins, stabling and three depots.</source>
        <translation>可直接发布的全天计划：含首末班车、裕量、驻车和三个车辆段。</translation>
    </message>
    <message>
        <source>Bengaluru&apos;s line and journeys: BMRCL and Vonter, ODbL 1.0. The operating rules and costs are assumed, and are not BMRCL&apos;s.</source>
        <translation>班加罗尔的线路和客流：BMRCL 和 Vonter，ODbL 1.0。运营规则和成本为假定值，并非来自 BMRCL。</translation>
    </message>
    <message>
        <source>First at {time}.</source>
        <translation>首班车 {time}。</translation>
    </message>
    <message>
        <source>Last at {time}.</source>
        <translation>末班车 {time}。</translation>
    </message>
    <message>
        <source>When must the first and last trains leave?</source>
        <translation>首末班车须在何时发车？</translation>
    </message>
    <message>
        <source>Are these the times that you publish?</source>
        <translation>这是您对外公布的时刻吗？</translation>
    </message>
    <message>
        <source>Stops of at least {seconds} s.</source>
        <translation>停站至少 {seconds} 秒。</translation>
    </message>
    <message>
        <source>No station has a shortest dwell.</source>
        <translation>各站均未设最短停站。</translation>
    </message>
    <message>
        <source>With no margins, a late train cannot make up time. Add some?</source>
        <translation>没有裕量，晚点列车就无法赶点。是否设置？</translation>
    </message>
    <message>
        <source>Are margins of {run} on running, {dwell} on dwell and {turn:g}&#xa0;s on turning enough?</source>
        <translation>运行裕量 {run}、停站裕量 {dwell}、折返裕量 {turn:g} 秒，是否足够？</translation>
    </message>
    <message>
        <source>Type the headways yourself, or let Optimise find them.</source>
        <translation>可自行输入行车间隔，或通过“优化”求得。</translation>
    </message>
    <message>
        <source>No timetable has been built from it yet.</source>
        <translation>尚未据此生成时刻表。</translation>
    </message>
    <message>
        <source>Bands: {count:,}.</source>
        <translation>{count:,} 个开行时段。</translation>
    </message>
    <message>
        <source>Dwells and margins</source>
        <translation>停站与裕量</translation>
    </message>
    <message>
        <source>Out of date: the service plan has changed.</source>
        <translation>已过时：开行方案已更改。</translation>
    </message>
    <message>
        <source>{count}, over {km} km</source>
        <translation>{count} 个，共 {km} km</translation>
    </message>
    <message>
        <source>{count} in the depot at {station}</source>
        <translation>{station}车辆段 {count} 列</translation>
    </message>
    <message>
        <source>{count} stabled at {station}</source>
        <translation>{station}驻车 {count} 列</translation>
    </message>
    <message>
        <source>{count} with no place at {station}</source>
        <translation>{station}无处停放 {count} 列</translation>
    </message>
    <message>
        <source>First/last</source>
        <translation>首末班车</translation>
    </message>
    <message>
        <source>Units stabled at {station}</source>
        <translation>在{station}驻车的车底</translation>
    </message>
    <message>
        <source>Units overnight at {depot}</source>
        <translation>在{depot}过夜的车底</translation>
    </message>
    <message>
        <source>Journeys in the demand</source>
        <translation>客流总人次</translation>
    </message>
    <message>
        <source>Bands of the service plan</source>
        <translation>开行方案的开行时段</translation>
    </message>
    <message>
        <source>… and {count:,} more</source>
        <translation>……另有 {count:,} 项</translation>
    </message>
    <message>
        <source>{setting}, {place}</source>
        <translation>{setting}（{place}）</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>There is no timetable yet. Press Optimise, type a service plan, or import one.</source>
        <translation>还没有时刻表。请点击“优化”、输入开行方案，或导入一份时刻表。</translation>
    </message>
    <message>
        <source>Drag a bar&apos;s side</source>
        <translation>拖动柱形的侧边</translation>
    </message>
    <message>
        <source>Move the band&apos;s start or end. Esc cancels</source>
        <translation>移动开行时段的开始或结束时刻，按 Esc 取消</translation>
    </message>
    <message>
        <source>Drag a bar&apos;s top</source>
        <translation>拖动柱形的顶边</translation>
    </message>
    <message>
        <source>Change the headway</source>
        <translation>修改行车间隔</translation>
    </message>
    <message>
        <source>Alt+Up, Alt+Down</source>
        <translation>Alt+上、下方向键</translation>
    </message>
    <message>
        <source>More trains, or fewer, in the selected bands</source>
        <translation>在所选开行时段加车或减车</translation>
    </message>
    <message>
        <source>Move a band&apos;s edge</source>
        <translation>移动开行时段的边界</translation>
    </message>
    <message>
        <source>{band}, every {headway}: {routes}
Capacity {offered:,.0f} an hour, for a demand of up to {demand:,.0f}.</source>
        <translation>{band}，间隔 {headway}：{routes}
每小时运能 {offered:,.0f} 人次，客流最高 {demand:,.0f} 人次。</translation>
    </message>
    <message>
        <source>min:s</source>
        <translation>分:秒</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>交路</translation>
    </message>
    <message>
        <source>The routes that its trains run, repeated in order.</source>
        <translation>列车运行的交路，按顺序循环。</translation>
    </message>
    <message>
        <source>The band&apos;s passenger trips.</source>
        <translation>此开行时段的载客车次。</translation>
    </message>
    <message>
        <source>Units needed</source>
        <translation>所需车底</translation>
    </message>
    <message>
        <source>The round trip, with its turns, divided by the headway. Fewer if the band is over before so many trains are out.</source>
        <translation>含折返的周转时间除以行车间隔。若这些列车尚未全部上线，开行时段就已结束，则更少。</translation>
    </message>
    <message>
        <source>The most passengers on one of its trains.</source>
        <translation>此开行时段内单列车上的最多乘客数。</translation>
    </message>
    <message>
        <source>“{text}” could be minutes or seconds. Write it as 3:30.</source>
        <translation>“{text}”可能是分钟，也可能是秒。请写成 3:30 的形式。</translation>
    </message>
    <message>
        <source>Edit the service plan</source>
        <translation>编辑开行方案</translation>
    </message>
    <message>
        <source>The timetable&apos;s units and controllable cost, and what the last edit changed.</source>
        <translation>时刻表的车底数和可控成本，以及上次编辑带来的变化。</translation>
    </message>
    <message>
        <source>Drag a bar&apos;s sides or top.</source>
        <translation>可拖动柱形的侧边或顶边。</translation>
    </message>
    <message>
        <source>Units {units}     Cost {cost}</source>
        <translation>车底 {units}     成本 {cost}</translation>
    </message>
    <message>
        <source>Rebuild the timetable</source>
        <translation>重新生成时刻表</translation>
    </message>
    <message>
        <source>Replace the bands with those that are drawn dashed.</source>
        <translation>用虚线所示的开行时段替换现有的。</translation>
    </message>
    <message>
        <source>Use the suggestion</source>
        <translation>采用建议</translation>
    </message>
    <message>
        <source>One band for the day</source>
        <translation>全天一个开行时段</translation>
    </message>
    <message>
        <source>Bands from the periods</source>
        <translation>按运营时段生成</translation>
    </message>
    <message>
        <source>A service plan needs the line and its day first. {reason}</source>
        <translation>须先有线路和运营时间，才能编制开行方案。{reason}</translation>
    </message>
    <message>
        <source>Plan the service</source>
        <translation>编制开行方案</translation>
    </message>
    <message>
        <source>A service plan divides the day into a few bands, such as “07:00 to 09:30, every 3:30”, and Railplan builds the timetable from it.
Let the optimiser find the bands, or start with headways that carry the demand and change them yourself.</source>
        <translation>开行方案把一天分为几个开行时段，如“07:00 至 09:30，间隔 3:30”，Railplan 据此生成时刻表。
可让优化器求出开行时段，也可从满足客流的行车间隔开始自行修改。</translation>
    </message>
    <message>
        <source>A band&apos;s times hold at the first station, each way, that all routes share.</source>
        <translation>开行时段的时刻，以各方向上所有交路共有的第一个车站为准。</translation>
    </message>
    <message>
        <source>Railplan is being prepared for this computer. Building comes next.</source>
        <translation>正在为本机准备 Railplan，随后即生成时刻表。</translation>
    </message>
    <message>
        <source>Building the timetable…</source>
        <translation>正在生成时刻表…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>Capacity offered</source>
        <translation>运能</translation>
    </message>
    <message>
        <source>Demand on the busiest section</source>
        <translation>最大断面客流</translation>
    </message>
    <message>
        <source>Suggested</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>passengers an hour</source>
        <translation>人次/小时</translation>
    </message>
    <message>
        <source>{headway}, {count} routes</source>
        <translation>{headway}，{count} 个交路</translation>
    </message>
    <message>
        <source>Trains in a row</source>
        <translation>连开列数</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Add a route</source>
        <translation>添加交路</translation>
    </message>
    <message>
        <source>Trains take these routes in turn, from the top, and then begin again.</source>
        <translation>列车自上而下依次按这些交路运行，然后从头循环。</translation>
    </message>
    <message>
        <source>For short routes, give a station along the line a turning track.</source>
        <translation>如需小交路，请为沿线车站设置折返线。</translation>
    </message>
    <message>
        <source>Use these routes</source>
        <translation>采用这些交路</translation>
    </message>
    <message>
        <source>A route needs two different stations.</source>
        <translation>交路需要两个不同的车站。</translation>
    </message>
    <message>
        <source>Add a band. Those that it overlaps are cut back.</source>
        <translation>添加开行时段。与之重叠的开行时段会相应缩短。</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Split the selected band in two.</source>
        <translation>把所选开行时段一分为二。</translation>
    </message>
    <message>
        <source>Give each direction a band of its own, so that they can differ.</source>
        <translation>让上下行各有自己的开行时段，以便分别设置。</translation>
    </message>
    <message>
        <source>Each way</source>
        <translation>分上下行</translation>
    </message>
    <message>
        <source>Join the selected bands into one, with the shortest of their headways.</source>
        <translation>把所选开行时段合并为一个，取其中最小的行车间隔。</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Delete the selected bands. Within the day, the one before takes their time.</source>
        <translation>删除所选开行时段。位于一天中间的，其时间并入前一开行时段。</translation>
    </message>
    <message>
        <source>Shorten the selected bands&apos; headway by one step (Alt+Up).</source>
        <translation>将所选开行时段的行车间隔缩短一个步长（Alt+↑）。</translation>
    </message>
    <message>
        <source>More trains</source>
        <translation>加车</translation>
    </message>
    <message>
        <source>Lengthen the selected bands&apos; headway by one step (Alt+Down).</source>
        <translation>将所选开行时段的行车间隔延长一个步长（Alt+↓）。</translation>
    </message>
    <message>
        <source>Fewer trains</source>
        <translation>减车</translation>
    </message>
    <message>
        <source>Choose the routes that the selected bands repeat.</source>
        <translation>选择所选开行时段循环运行的交路。</translation>
    </message>
    <message>
        <source>Routes…</source>
        <translation>交路…</translation>
    </message>
    <message>
        <source>Add a band</source>
        <translation>添加开行时段</translation>
    </message>
    <message>
        <source>It holds both ways. Bands that it overlaps are cut back.</source>
        <translation>适用于双向。与之重叠的开行时段会相应缩短。</translation>
    </message>
    <message>
        <source>Split the band</source>
        <translation>拆分开行时段</translation>
    </message>
    <message>
        <source>The band is {band}.</source>
        <translation>该开行时段为 {band}。</translation>
    </message>
    <message>
        <source>The service plan has changed meanwhile. Select the band again.</source>
        <translation>开行方案在此期间已更改。请重新选择开行时段。</translation>
    </message>
    <message>
        <source>Split bands by direction</source>
        <translation>按方向拆分开行时段</translation>
    </message>
    <message>
        <source>Join bands</source>
        <translation>合并开行时段</translation>
    </message>
    <message>
        <source>Delete bands</source>
        <translation>删除开行时段</translation>
    </message>
    <message>
        <source>Change routes</source>
        <translation>修改交路</translation>
    </message>
    <message>
        <source>The timetable did not come from a service plan.</source>
        <translation>此时刻表不是由开行方案生成的。</translation>
    </message>
    <message>
        <source>The timetable is not one that this service plan gives. It may have been imported, optimised train by train, changed by hand, or saved while it was out of date.</source>
        <translation>此时刻表与本开行方案生成的不同。它可能来自导入或逐车优化，经过手工修改，或是在已过时的状态下保存的。</translation>
    </message>
    <message>
        <source>Trips changed by hand since the timetable was built: {count:,}.</source>
        <translation>时刻表生成后手工修改过的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>Trips that differ from what the service plan gives: {count:,}.</source>
        <translation>与开行方案生成结果不同的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>{reason} (see the dashed outline).</source>
        <translation>{reason}（见虚线轮廓）。</translation>
    </message>
    <message>
        <source>The timetable is out of date: it stays until the service plan can run.</source>
        <translation>时刻表已过时：在开行方案可行之前保持不变。</translation>
    </message>
    <message>
        <source>This service plan can run, but has no timetable yet.</source>
        <translation>此开行方案可行，但还没有时刻表。</translation>
    </message>
    <message>
        <source>The timetable is built from this service plan.</source>
        <translation>时刻表由此开行方案生成。</translation>
    </message>
    <message>
        <source>The timetable is out of date: the service plan has changed since it was built.</source>
        <translation>时刻表已过时：生成之后开行方案已更改。</translation>
    </message>
    <message>
        <source>The timetable is out of date: the scenario has changed since it was built.</source>
        <translation>时刻表已过时：生成之后方案的输入数据已更改。</translation>
    </message>
    <message>
        <source>All day</source>
        <translation>全天</translation>
    </message>
    <message>
        <source>It carries nobody, does not stop, and may run at any hour</source>
        <translation>不载客，不停站，可在任何时间运行</translation>
    </message>
    <message>
        <source>Run the selected trips empty, or put them in service</source>
        <translation>将所选车次改为空驶或载客</translation>
    </message>
    <message>
        <source>Bring its train from</source>
        <translation>车底调自</translation>
    </message>
    <message>
        <source>Take its train to</source>
        <translation>车底送往</translation>
    </message>
    <message>
        <source>Put in service up to</source>
        <translation>改为载客，直至</translation>
    </message>
    <message>
        <source>Run empty up to</source>
        <translation>改为空驶，直至</translation>
    </message>
    <message>
        <source>Put in service from</source>
        <translation>改为载客，始于</translation>
    </message>
    <message>
        <source>Run empty from</source>
        <translation>改为空驶，始于</translation>
    </message>
    <message>
        <source>{station} ({place}): {takes}, {link}</source>
        <translation>{station}（{place}）：{takes}，{link}</translation>
    </message>
    <message>
        <source>stabling</source>
        <translation>驻车</translation>
    </message>
    <message>
        <source>depot</source>
        <translation>车辆段</translation>
    </message>
    <message>
        <source>with a turn</source>
        <translation>需折返</translation>
    </message>
    <message>
        <source>running on</source>
        <translation>同向接续</translation>
    </message>
    <message>
        <source>Run empty</source>
        <translation>改为空驶</translation>
    </message>
    <message>
        <source>Put in service</source>
        <translation>改为载客</translation>
    </message>
    <message>
        <source>Add an empty run</source>
        <translation>添加空驶车次</translation>
    </message>
    <message>
        <source>Shift the selected trips, and those that they run on with</source>
        <translation>平移所选车次及与其同向接续的车次</translation>
    </message>
    <message>
        <source>Add, duplicate, delete or pin trips, or run them empty</source>
        <translation>添加、复制、删除、锁定车次，或改为空驶</translation>
    </message>
    <message>
        <source>Its train turns or runs on into that trip</source>
        <translation>让其车底折返担当或同向接续该车次</translation>
    </message>
    <message>
        <source>Passes {station} at {time}</source>
        <translation>{time} 通过{station}</translation>
    </message>
    <message>
        <source>Runs on from {trip}</source>
        <translation>由 {trip} 同向接续而来</translation>
    </message>
    <message>
        <source>Starts from stabling at {station}</source>
        <translation>在{station}驻车后始发</translation>
    </message>
    <message>
        <source>Runs on into {trip}</source>
        <translation>同向接续 {trip}</translation>
    </message>
    <message>
        <source>Ends in stabling at {station}</source>
        <translation>终到{station}后驻车</translation>
    </message>
    <message>
        <source>Just the time that the train needs at {station}</source>
        <translation>恰为列车在{station}所需的时间</translation>
    </message>
    <message>
        <source>Add a trip or an empty run</source>
        <translation>添加载客或空驶车次</translation>
    </message>
    <message>
        <source>Run {trip} on into {other}</source>
        <translation>{trip} 同向接续 {other}</translation>
    </message>
    <message>
        <source>First or last train</source>
        <translation>首末班车</translation>
    </message>
    <message>
        <source>First train from {station} to {towards}</source>
        <translation>{station}开往{towards}的首班车</translation>
    </message>
    <message>
        <source>Last train from {station} to {towards}</source>
        <translation>{station}开往{towards}的末班车</translation>
    </message>
    <message>
        <source>Promised for {due}, but no train runs.</source>
        <translation>承诺 {due}，但没有列车运行。</translation>
    </message>
    <message>
        <source>Promised for {due}, and kept: {trip} leaves at {time}.</source>
        <translation>承诺 {due}，已满足：{trip} 于 {time} 发车。</translation>
    </message>
    <message>
        <source>Promised for {due}, but {trip} leaves at {time}.</source>
        <translation>承诺 {due}，但 {trip} 于 {time} 发车。</translation>
    </message>
    <message>
        <source>It needs {needs}, and a margin of {margin}</source>
        <translation>需要 {needs}，另加裕量 {margin}</translation>
    </message>
    <message>
        <source>Something went wrong that Railplan did not expect. Your work is still here: save it, and carry on. The details help if you report the fault.</source>
        <translation>发生了 Railplan 未预料到的错误。您的工作仍在：请先保存再继续。报告问题时请附上详细信息。</translation>
    </message>
    <message>
        <source>About Railplan</source>
        <translation>关于 Railplan</translation>
    </message>
    <message>
        <source>Plans a metro line&apos;s day: how many trains run, when, and which unit runs each.</source>
        <translation>编制地铁线路一天的计划：开行多少车次、何时开行、由哪列车底担当。</translation>
    </message>
    <message>
        <source>The model follows Wenliang Zhou and Mehdi Oldache, Sustainability 13(23), 13059, 2021.</source>
        <translation>模型依据 Wenliang Zhou 和 Mehdi Oldache 的论文，Sustainability 13(23), 13059, 2021。</translation>
    </message>
    <message>
        <source>The Chinese translation was made by a language model.</source>
        <translation>中文翻译由语言模型生成。</translation>
    </message>
    <message>
        <source>This copy of Railplan lacks the manual&apos;s page {name}.</source>
        <translation>此 Railplan 缺少手册页面 {name}。</translation>
    </message>
    <message>
        <source>Railplan manual</source>
        <translation>Railplan 手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Shortcuts and gestures</source>
        <translation>快捷键和手势</translation>
    </message>
    <message>
        <source>Train graph</source>
        <translation>运行图</translation>
    </message>
    <message>
        <source>Run study</source>
        <translation>开始分析</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>权衡</translation>
    </message>
    <message>
        <source>Open plan as a new scenario</source>
        <translation>将计划作为新方案打开</translation>
    </message>
    <message>
        <source>Copy table</source>
        <translation>复制表格</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Study of “{name}”</source>
        <translation>“{name}”的参数分析</translation>
    </message>
    <message>
        <source>A plan is optimised for each of: {values}</source>
        <translation>将对以下每个值优化一份计划：{values}</translation>
    </message>
    <message>
        <source>The study is running. Stop keeps the plans that are finished.</source>
        <translation>分析正在进行。停止后将保留已完成的计划。</translation>
    </message>
    <message>
        <source>Choose what to vary, and press Run study.</source>
        <translation>请选择要改变的参数，然后点击“开始分析”。</translation>
    </message>
    <message>
        <source>There is no plan for any of these values.</source>
        <translation>这些取值都没有可行的计划。</translation>
    </message>
    <message>
        <source>Plans for “{name}”: {found} of {asked}.</source>
        <translation>“{name}”的计划：{asked} 个取值中得到 {found} 个。</translation>
    </message>
    <message>
        <source>Open a study&apos;s plan</source>
        <translation>打开参数分析中的计划</translation>
    </message>
    <message>
        <source>Opened the plan as the new scenario “{name}”.</source>
        <translation>已将该计划作为新方案“{name}”打开。</translation>
    </message>
    <message>
        <source>Moves tried</source>
        <translation>已尝试的调整</translation>
    </message>
    <message>
        <source>Best controllable cost</source>
        <translation>最优可控成本</translation>
    </message>
    <message>
        <source>Click a point to open its plan as a new scenario.</source>
        <translation>点击一个点，可将其计划作为新方案打开。</translation>
    </message>
    <message>
        <source>Minutes waited</source>
        <translation>候车总分钟数</translation>
    </message>
    <message>
        <source>Moves that add trips</source>
        <translation>增加车次的调整</translation>
    </message>
    <message>
        <source>Moves that remove trips</source>
        <translation>删减车次的调整</translation>
    </message>
    <message>
        <source>Run time</source>
        <translation>用时</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>候车</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>改变</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Getting ready to show the timetable…</source>
        <translation>正在准备显示时刻表…</translation>
    </message>
    <message>
        <source>The timetable is kept, but it does not fit the scenario. {reason}</source>
        <translation>时刻表已保留，但与方案不符。{reason}</translation>
    </message>
    <message>
        <source>Up, to {station}</source>
        <translation>上行，往{station}</translation>
    </message>
    <message>
        <source>Type over the synthetic line on the other sheets, and keep their first rows.</source>
        <translation>请在其他工作表中改写虚构的示例线路，并保留各表的第一行。</translation>
    </message>
    <message>
        <source>If you promise no first and last trains, clear the rows of first_last.</source>
        <translation>如不承诺首末班车时刻，请清空 first_last 表中的数据行。</translation>
    </message>
    <message>
        <source>The stations&apos; columns from lat on, and max_load, may stay empty.</source>
        <translation>车站表中 lat 及其后各列，以及 max_load，可以留空。</translation>
    </message>
    <message>
        <source>The sheet service is for a service plan of your own, and may stay empty.</source>
        <translation>service 工作表用于填写您自己的开行方案，可以留空。</translation>
    </message>
    <message>
        <source>A first or last train names “{name}”, which is not among the stations.</source>
        <translation>首末班车中出现“{name}”，但车站中没有它。</translation>
    </message>
    <message>
        <source>The first and last trains from {name} must go towards another station.</source>
        <translation>{name}的首末班车须开往其他车站。</translation>
    </message>
    <message>
        <source>Stabling places</source>
        <translation>驻车位</translation>
    </message>
    <message>
        <source>How many trains may stay here overnight, where there is no depot.</source>
        <translation>没有车辆段时，可在此过夜的列车数。</translation>
    </message>
    <message>
        <source>The least time to turn a train here. Leave empty to use the line&apos;s setting.</source>
        <translation>列车在此折返的最短时间。留空则采用全线设置。</translation>
    </message>
    <message>
        <source>From arriving here until parked. Leave empty to use the line&apos;s setting.</source>
        <translation>从到达本站到入段停妥的时间。留空则采用全线设置。</translation>
    </message>
    <message>
        <source>From leaving the depot until departing. Leave empty to use the line&apos;s setting.</source>
        <translation>从离开车辆段到发车的时间。留空则采用全线设置。</translation>
    </message>
    <message>
        <source>Between two trains out of this depot, or in. Leave empty to use the line&apos;s setting.</source>
        <translation>此车辆段两列车相继出段或入段的间隔。留空则采用全线设置。</translation>
    </message>
    <message>
        <source>The share of capacity that a train may carry. Empty: all. In a file, 80% is 0.8.</source>
        <translation>列车载客量占定员的最大比例。留空表示 100%。在文件中，80% 写作 0.8。</translation>
    </message>
    <message>
        <source>Where passengers board the train.</source>
        <translation>乘客上车的车站。</translation>
    </message>
    <message>
        <source>Towards</source>
        <translation>开往</translation>
    </message>
    <message>
        <source>A station that the train must take them to.</source>
        <translation>列车须把乘客送达的车站。</translation>
    </message>
    <message>
        <source>First train</source>
        <translation>首班车</translation>
    </message>
    <message>
        <source>A train leaves at this time or before.</source>
        <translation>须有列车在此时刻或之前发车。</translation>
    </message>
    <message>
        <source>Last train</source>
        <translation>末班车</translation>
    </message>
    <message>
        <source>A train leaves at this time or after. Half past midnight is 24:30.</source>
        <translation>须有列车在此时刻或之后发车。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>A service plan of a few bands that can be published, gaps that follow demand train by train, or even gaps in each period.</source>
        <translation>采用只有几个开行时段、便于公布的开行方案，或让间隔逐车随客流变化，或在各时段内保持均匀。</translation>
    </message>
    <message>
        <source>A service plan</source>
        <translation>按开行方案</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>开行时段数</translation>
    </message>
    <message>
        <source>The most bands that a service plan may have in each direction.</source>
        <translation>开行方案每个方向最多可有的开行时段数。</translation>
    </message>
    <message>
        <source>Headway step</source>
        <translation>间隔步长</translation>
    </message>
    <message>
        <source>A service plan&apos;s headways are multiples of this. 60 gives clock-face times.</source>
        <translation>开行方案的行车间隔是此值的整数倍。取 60 可得到整分钟的时刻。</translation>
    </message>
    <message>
        <source>Routes in the day</source>
        <translation>全天交路数</translation>
    </message>
    <message>
        <source>With short turns, the most routes that a service plan may have, the full one too.</source>
        <translation>允许小交路时，开行方案最多可有的交路数，含全程交路。</translation>
    </message>
    <message>
        <source>Operating costs</source>
        <translation>运营成本</translation>
    </message>
    <message>
        <source>Passengers&apos; costs, and the balance</source>
        <translation>乘客成本与权重</translation>
    </message>
    <message>
        <source>Depots</source>
        <translation>车辆段</translation>
    </message>
    <message>
        <source>Margins</source>
        <translation>裕量</translation>
    </message>
    <message>
        <source>The longest that a train with passengers stands at a stop: a time, or unlimited.</source>
        <translation>载客列车在一站停靠的最长时间：填时间或“不限”。</translation>
    </message>
    <message>
        <source>Running margin</source>
        <translation>运行裕量</translation>
    </message>
    <message>
        <source>The share added to every running time, to make up delays. In a file, 4% is 0.04.</source>
        <translation>各区间运行时间增加的比例，用于赶点。在文件中，4% 写作 0.04。</translation>
    </message>
    <message>
        <source>Dwell margin</source>
        <translation>停站裕量</translation>
    </message>
    <message>
        <source>Stops are timed for this share more passengers. In a file, 25% is 0.25.</source>
        <translation>按乘客多出此比例来安排停站时间。在文件中，25% 写作 0.25。</translation>
    </message>
    <message>
        <source>Turning margin</source>
        <translation>折返裕量</translation>
    </message>
    <message>
        <source>The time added to every turnaround, so that a late train can leave on time.</source>
        <translation>每次折返增加的时间，使晚点列车仍能正点发车。</translation>
    </message>
    <message>
        <source>The least time between two trains out of a depot, and between two into it.</source>
        <translation>两列车相继出段或相继入段的最短间隔。</translation>
    </message>
    <message>
        <source>The most that all trains may run in the day, empty runs included, or unlimited.</source>
        <translation>所有列车全天最多可走行的里程（含空驶），或“不限”。</translation>
    </message>
    <message>
        <source>Cost of a train-km</source>
        <translation>列车公里成本</translation>
    </message>
    <message>
        <source>What each kilometre costs, with passengers or empty, on top of its running time.</source>
        <translation>在运行时间成本之外，每走行一千米的成本，载客与空驶相同。</translation>
    </message>
    <message>
        <source>Cost of time on duty</source>
        <translation>任务时间成本</translation>
    </message>
    <message>
        <source>What each minute out of the depot costs, standing included: the crew, say.</source>
        <translation>在段外每分钟的成本（含停留时间），如乘务成本。</translation>
    </message>
    <message>
        <source>First and last trains may have at most {limit:,} rows.</source>
        <translation>首末班车最多可有 {limit:,} 行。</translation>
    </message>
    <message>
        <source>When the band starts.</source>
        <translation>开行时段的开始时刻。</translation>
    </message>
    <message>
        <source>Headway</source>
        <translation>行车间隔</translation>
    </message>
    <message>
        <source>The time between trains on the stretch that all routes share.</source>
        <translation>所有交路共线区段上前后两列车的间隔。</translation>
    </message>
    <message>
        <source>Whether the band holds both ways. Up runs from the first station to the last.</source>
        <translation>开行时段是否适用于双向。上行指从首站到末站。</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>The optimiser keeps this band as it is.</source>
        <translation>优化器不会改动此开行时段。</translation>
    </message>
    <message>
        <source>{span} up</source>
        <translation>{span} 上行</translation>
    </message>
    <message>
        <source>{span} down</source>
        <translation>{span} 下行</translation>
    </message>
    <message>
        <source>A service plan may have at most {limit} bands.</source>
        <translation>开行方案最多可有 {limit} 个开行时段。</translation>
    </message>
    <message>
        <source>The band {band} must end after it starts. Half past midnight is 24:30.</source>
        <translation>开行时段 {band} 的结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>The band {band} overlaps the band {other}.</source>
        <translation>开行时段 {band} 与 {other} 重叠。</translation>
    </message>
    <message>
        <source>The band {band} names “{name}”, which is not among the stations.</source>
        <translation>开行时段 {band} 中出现“{name}”，但车站中没有它。</translation>
    </message>
    <message>
        <source>A route of the band {band} needs two stations, not {name} twice.</source>
        <translation>开行时段 {band} 的交路需要两个不同的车站，不能两端都是{name}。</translation>
    </message>
    <message>
        <source>The route from {name} in the band {band} shares no stretch with all the routes before it, so no headway can be measured.</source>
        <translation>开行时段 {band} 中从{name}出发的交路与之前的所有交路没有共线区段，因此无法确定行车间隔。</translation>
    </message>
    <message>
        <source>At {start} its trains cannot all turn at {station}, for want of time or of a free track.</source>
        <translation>在 {start}，因时间不足或没有空闲折返线，其列车无法全部在{station}折返。</translation>
    </message>
    <message>
        <source>At {start} its trains are too close at {station}, with the stops that their passengers need.</source>
        <translation>在 {start}，计入乘客所需的停站时间后，其列车在{station}间隔过小。</translation>
    </message>
    <message>
        <source>At {start} its passengers need longer at {station} than the longest dwell.</source>
        <translation>在 {start}，乘客在{station}上下车所需的时间超过最长停站。</translation>
    </message>
    <message>
        <source>At {start} it needs trains out of or into the depot at {station} faster than the depot headway allows.</source>
        <translation>在 {start}，{station}车辆段所需的出入段频率超过了出入段间隔的限制。</translation>
    </message>
    <message>
        <source>At {start} there is no room at {station} for the empty runs that bring its trains in or take them out.</source>
        <translation>在 {start}，{station}排不下其列车上线或下线所需的空驶车次。</translation>
    </message>
    <message>
        <source>The service plan has {count:,.0f} trips; the limit is {limit:,}.</source>
        <translation>开行方案有 {count:,.0f} 个车次，上限为 {limit:,}。</translation>
    </message>
    <message>
        <source>A service plan needs at least one band.</source>
        <translation>开行方案至少需要一个开行时段。</translation>
    </message>
    <message>
        <source>No band brings its trains back.</source>
        <translation>没有开行时段让其列车返回。</translation>
    </message>
    <message>
        <source>Where a terminal has no depot, every train that leaves it must first get there. These bands allow for that:</source>
        <translation>终点站没有车辆段时，从该站发出的列车都须先开到该站。以下开行时段已考虑这一点：</translation>
    </message>
    <message>
        <source>The band {band} cannot run. {reason}</source>
        <translation>开行时段 {band} 不可行。{reason}</translation>
    </message>
    <message>
        <source>{headway} is under the shortest headway, {shortest}.</source>
        <translation>{headway} 小于最小行车间隔 {shortest}。</translation>
    </message>
    <message>
        <source>A route ends at {station}, which has no turning track.</source>
        <translation>有交路止于{station}，而该站没有折返线。</translation>
    </message>
    <message>
        <source>{headway} needs {needed} turning tracks at {station}; it has {tracks}.</source>
        <translation>间隔 {headway} 需要{station}有 {needed} 条折返线，而该站只有 {tracks} 条。</translation>
    </message>
    <message>
        <source>These rules leave no plan. Change them all:</source>
        <translation>按以下规则没有可行的计划。请全部修改：</translation>
    </message>
    <message>
        <source>{seconds:,.12g} s</source>
        <translation>{seconds:,.12g} 秒</translation>
    </message>
    <message>
        <source>The setting “{label}” leaves no plan at {present}. There is one at {value}.</source>
        <translation>设置项“{label}”为 {present} 时没有可行的计划，改为 {value} 则有。</translation>
    </message>
    <message>
        <source>“{label}” at {station} leaves no plan at {present}. There is one at {value}.</source>
        <translation>{station}的“{label}”为 {present} 时没有可行的计划，改为 {value} 则有。</translation>
    </message>
    <message>
        <source>The longest headway of {present} leaves no plan. There is one if every period allows {value}.</source>
        <translation>最大行车间隔为 {present} 时没有可行的计划；各时段都允许 {value} 则有。</translation>
    </message>
    <message>
        <source>The load ceiling of {present:.0%} leaves no plan. There is one if no period&apos;s is under {value:.0%}.</source>
        <translation>满载率上限为 {present:.0%} 时没有可行的计划；各时段都不低于 {value:.0%} 则有。</translation>
    </message>
    <message>
        <source>No plan has a first train from {station} towards {towards} by {present}. There is one with {value}.</source>
        <translation>没有计划能让{station}开往{towards}的首班车不晚于 {present}。改为 {value} 则可行。</translation>
    </message>
    <message>
        <source>No plan has a last train from {station} towards {towards} as late as {present}. There is one with {value}.</source>
        <translation>没有计划能让{station}开往{towards}的末班车晚至 {present}。改为 {value} 则可行。</translation>
    </message>
    <message>
        <source>The depots are too small for the minimum service: {needed} units would run it, and they have places for {room}.</source>
        <translation>车辆段不足以维持最低服务水平：需要 {needed} 列车底，而车位只有 {room} 个。</translation>
    </message>
    <message>
        <source>The depot at {station} is too small.</source>
        <translation>{station}车辆段的车位不足。</translation>
    </message>
    <message>
        <source>Give the depot at {station} {value} places, or allow longer headways.</source>
        <translation>请为{station}车辆段设置 {value} 个车位，或允许更大的行车间隔。</translation>
    </message>
    <message>
        <source>The pinned trips count towards that service.</source>
        <translation>锁定的车次也计入该服务水平。</translation>
    </message>
    <message>
        <source>No service plan was found around the locked bands: {bands}. Change or unlock them.</source>
        <translation>保留锁定的开行时段时，未找到可行的开行方案：{bands}。请修改或解锁它们。</translation>
    </message>
    <message>
        <source>Trips left out because they would lie outside the service day: {count:,}.</source>
        <translation>因超出运营时间而未开行的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>Trips that run empty until the line opens: {count:,}.</source>
        <translation>运营开始前先空驶的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>Trips added to keep the first and last trains: {count:,}.</source>
        <translation>为满足首末班车时刻而加开的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>Empty runs that bring trains in and take them out: {count:,}, of {km:,.0f} km in all.</source>
        <translation>列车上线和下线的空驶车次：{count:,} 个，共 {km:,.0f} km。</translation>
    </message>
    <message>
        <source>The band {band} is too short to hold a train.</source>
        <translation>开行时段 {band} 太短，排不下一列车。</translation>
    </message>
    <message>
        <source>The band {band} starts at {start}, {shift} from its time, to keep its distance from the trains before it.</source>
        <translation>为与前车保持间隔，开行时段 {band} 实际于 {start} 开始，与设定时刻相差 {shift}。</translation>
    </message>
    <message>
        <source>Runs in either direction, empty ones included.</source>
        <translation>上下行车次合计，含空驶。</translation>
    </message>
    <message>
        <source>Trips that only bring a train to where it is needed.</source>
        <translation>只为把车底调到所需位置的车次。</translation>
    </message>
    <message>
        <source>Run by all trips, empty ones included.</source>
        <translation>所有车次的走行里程，含空驶。</translation>
    </message>
    <message>
        <source>The train-km of the empty runs.</source>
        <translation>空驶车次的列车公里。</translation>
    </message>
    <message>
        <source>The time of all trips, from first departure to last arrival.</source>
        <translation>所有车次从始发到终到的时间之和。</translation>
    </message>
    <message>
        <source>Minutes on duty</source>
        <translation>任务分钟数</translation>
    </message>
    <message>
        <source>All the time out of the depots, standing included.</source>
        <translation>在段外的全部时间，含停留时间。</translation>
    </message>
    <message>
        <source>The mean speed of passenger trips, stops included.</source>
        <translation>载客车次的平均速度，含停站时间。</translation>
    </message>
    <message>
        <source>How often the gap between trains differs from the one before, on the busiest section. The fewer, the easier the timetable is to publish.</source>
        <translation>在客流最大的区间，行车间隔与前一间隔不同的次数。越少，时刻表越便于公布。</translation>
    </message>
    <message>
        <source>Running, turning, depot runs, time on duty and units. Z3 in the model.</source>
        <translation>运行、折返、出入段、任务时间和车底的成本，即模型中的 Z3。</translation>
    </message>
    <message>
        <source>No proven gap: the proof does not cover an operator&apos;s rules.</source>
        <translation>含运营单位规则时，无法证明与最优的差距。</translation>
    </message>
    <message>
        <source>How near the best a plan is can be proven only without first and last trains, margins, stabling, times by station, a depot headway, limits on dwell, load or train-km, and costs by kilometre or time on duty.</source>
        <translation>只有不含以下各项时，才能证明计划距最优有多远：首末班车、裕量、驻车、按车站设定的时间、出入段间隔，停站、满载率或列车公里的上限，以及按里程或任务时间计的成本。</translation>
    </message>
    <message>
        <source>Above it</source>
        <translation>超过上限</translation>
    </message>
    <message>
        <source>The ceiling then is {share}.</source>
        <translation>此时的上限为 {share}。</translation>
    </message>
    <message>
        <source>In passenger service</source>
        <translation>载客运行</translation>
    </message>
    <message>
        <source>Running empty</source>
        <translation>空驶</translation>
    </message>
    <message>
        <source>Units in the plan: {units}. Most on duty at once: {most}, from {time}.</source>
        <translation>计划使用车底 {units} 列。同时执行任务的最多 {most} 列，始于 {time}。</translation>
    </message>
    <message>
        <source>{time}: {out} on duty, {serving} in passenger service, {empty} running empty.</source>
        <translation>{time}：{out} 列执行任务，{serving} 列载客，{empty} 列空驶。</translation>
    </message>
    <message>
        <source>Find the service plan of lowest cost</source>
        <translation>寻找成本最低的开行方案</translation>
    </message>
    <message>
        <source>Looking for changes made by hand…</source>
        <translation>正在查找手工修改…</translation>
    </message>
    <message>
        <source>Optimising replaces the timetable. Only pinned trips can stay.</source>
        <translation>优化将替换时刻表，只有锁定的车次可以保留。</translation>
    </message>
    <message>
        <source>Build the timetable from this service plan. Pinned trips stay.</source>
        <translation>按此开行方案生成时刻表，锁定的车次保持不变。</translation>
    </message>
    <message>
        <source>Rebuild from the service plan</source>
        <translation>按开行方案重新生成</translation>
    </message>
    <message>
        <source>Rebuilding replaces the timetable. Only pinned trips stay as they are.</source>
        <translation>重新生成将替换时刻表，只有锁定的车次保持不变。</translation>
    </message>
    <message>
        <source>Rebuild</source>
        <translation>重新生成</translation>
    </message>
    <message>
        <source>Keep the timetable</source>
        <translation>保留时刻表</translation>
    </message>
    <message>
        <source>Railplan is free software under the MIT licence. It uses Qt {version} under the LGPL. The Bengaluru examples are under the Open Database License.</source>
        <translation>Railplan 是采用 MIT 许可证的自由软件，依据 LGPL 使用 Qt {version}。班加罗尔的各示例采用开放数据库许可（ODbL）。</translation>
    </message>
    <message>
        <source>Down, to {station}</source>
        <translation>下行，往{station}</translation>
    </message>
    <message>
        <source>Click an interval to open its matrix, and again for the whole day.</source>
        <translation>点击一个时段可打开其矩阵，再次点击回到全天。</translation>
    </message>
    <message>
        <source>per hour</source>
        <translation>每小时</translation>
    </message>
    <message>
        <source>Passengers arrive evenly from this time.</source>
        <translation>乘客从此时起均匀到达。</translation>
    </message>
    <message>
        <source>Half past midnight is 24:30.</source>
        <translation>午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>客流时段</translation>
    </message>
    <message>
        <source>Earlier interval</source>
        <translation>上一时段</translation>
    </message>
    <message>
        <source>Later interval</source>
        <translation>下一时段</translation>
    </message>
    <message>
        <source>Add an interval…</source>
        <translation>添加客流时段…</translation>
    </message>
    <message>
        <source>Add an interval for each period</source>
        <translation>为每个运营时段添加客流时段</translation>
    </message>
    <message>
        <source>Change this interval&apos;s times…</source>
        <translation>修改此时段的起止时刻…</translation>
    </message>
    <message>
        <source>Delete this interval</source>
        <translation>删除此时段</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>客流时段</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>缩至全览</translation>
    </message>
    <message>
        <source>Shrink the cells until the whole matrix is in sight.</source>
        <translation>缩小单元格，直到能看到整个矩阵。</translation>
    </message>
    <message>
        <source>Remove that demand</source>
        <translation>移除这些客流</translation>
    </message>
    <message>
        <source>Demand runs between stations. Enter them on the Stations page, or import.</source>
        <translation>客流发生在车站之间。请在“车站”页输入车站，或导入。</translation>
    </message>
    <message>
        <source>The stations come first</source>
        <translation>请先设置车站</translation>
    </message>
    <message>
        <source>Say who travels, and when</source>
        <translation>填写谁在何时出行</translation>
    </message>
    <message>
        <source>Each interval has a matrix of passengers by origin and destination to fill in.</source>
        <translation>每个客流时段都有一个起讫点客流矩阵可供填写。</translation>
    </message>
    <message>
        <source>This matrix: {count} passengers.</source>
        <translation>此矩阵：{count} 人次。</translation>
    </message>
    <message>
        <source>Type the numbers, or paste a matrix copied in Excel.</source>
        <translation>请输入数字，或粘贴从 Excel 复制的矩阵。</translation>
    </message>
    <message>
        <source>Selected: {count}.</source>
        <translation>已选：{count}。</translation>
    </message>
    <message>
        <source>Add intervals</source>
        <translation>添加客流时段</translation>
    </message>
    <message>
        <source>Passengers arrive evenly over an interval. Where two overlap, they add up.</source>
        <translation>乘客在时段内均匀到达。时段重叠时，客流相加。</translation>
    </message>
    <message>
        <source>Add an interval</source>
        <translation>添加客流时段</translation>
    </message>
    <message>
        <source>Change the interval</source>
        <translation>修改客流时段</translation>
    </message>
    <message>
        <source>Delete an interval</source>
        <translation>删除客流时段</translation>
    </message>
    <message>
        <source>Remove demand</source>
        <translation>移除客流</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Paste cells copied in a spreadsheet.</source>
        <translation>粘贴从电子表格复制的单元格。</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Copy the table, or the selected cells, with headings for a spreadsheet.</source>
        <translation>连同标题复制整张表或所选单元格，供电子表格使用。</translation>
    </message>
    <message>
        <source>Import a file…</source>
        <translation>导入文件…</translation>
    </message>
    <message>
        <source>Read an Excel, CSV or GTFS file.</source>
        <translation>读取 Excel、CSV 或 GTFS 文件。</translation>
    </message>
    <message>
        <source>{reason} Type it again, or press Esc to keep the old value.</source>
        <translation>{reason}请重新输入，或按 Esc 保留原值。</translation>
    </message>
    <message>
        <source>Entries refused, and not in use: {count:,}. {reason}</source>
        <translation>有 {count:,} 项输入被拒绝，未生效。{reason}</translation>
    </message>
    <message>
        <source>Edit first and last trains</source>
        <translation>编辑首末班车</translation>
    </message>
    <message>
        <source>Fill in for both terminals</source>
        <translation>为两端终点站填写</translation>
    </message>
    <message>
        <source>First trains at opening, and last trains that arrive by closing.</source>
        <translation>首班车在运营开始时发车，末班车在运营结束前到达。</translation>
    </message>
    <message>
        <source>Choose stations…</source>
        <translation>选择车站…</translation>
    </message>
    <message>
        <source>Fill in first and last trains, both ways, for stations along the line.</source>
        <translation>为沿线车站填写双向的首末班车。</translation>
    </message>
    <message>
        <source>Add a row to fill in.</source>
        <translation>添加一行以供填写。</translation>
    </message>
    <message>
        <source>Delete the selected rows.</source>
        <translation>删除所选行。</translation>
    </message>
    <message>
        <source>Promise first and last trains</source>
        <translation>承诺首末班车时刻</translation>
    </message>
    <message>
        <source>Without them, a station may get its first train late and its last one early.</source>
        <translation>如不设定，有的车站可能首班车过晚、末班车过早。</translation>
    </message>
    <message>
        <source>The times come by themselves, with the stations and the periods.</source>
        <translation>设置车站和时段后，这些时刻会自动填入。</translation>
    </message>
    <message>
        <source>These follow the terminals, running times and service day until you change them.</source>
        <translation>在您修改之前，这些时刻随终点站、区间运行时间和运营时间自动更新。</translation>
    </message>
    <message>
        <source>A train leaves at the first time or before, and at the last time or after.</source>
        <translation>首班车不晚于所填时刻发车，末班车不早于所填时刻发车。</translation>
    </message>
    <message>
        <source>The table already has these times.</source>
        <translation>表中已有这些时刻。</translation>
    </message>
    <message>
        <source>Fill in first and last trains</source>
        <translation>填写首末班车</translation>
    </message>
    <message>
        <source>Each ticked station gets a first train both ways at opening, or just after if one starts close by, and last trains that reach the terminals by closing.</source>
        <translation>每个勾选的车站，双向首班车在运营开始时发车（附近有列车始发时则稍晚），末班车在运营结束前到达终点站。</translation>
    </message>
    <message>
        <source>Fill in</source>
        <translation>填写</translation>
    </message>
    <message>
        <source>Add a first and last train</source>
        <translation>添加首末班车</translation>
    </message>
    <message>
        <source>Delete first and last trains</source>
        <translation>删除首末班车</translation>
    </message>
    <message>
        <source>Journeys from a station to itself are not counted.</source>
        <translation>同站进出的客流不计入。</translation>
    </message>
    <message>
        <source>From {origin} to {destination}: {count:,.1f} passengers.</source>
        <translation>{origin}至{destination}：{count:,.1f} 人次。</translation>
    </message>
    <message>
        <source>Origin \ Destination</source>
        <translation>起点 \ 终点</translation>
    </message>
    <message>
        <source>From {name}: {total} in all.</source>
        <translation>从{name}出发：共 {total}。</translation>
    </message>
    <message>
        <source>To {name}: {total} in all.</source>
        <translation>到达{name}：共 {total}。</translation>
    </message>
    <message>
        <source>That is not a matrix of these stations. Other layouts can be imported.</source>
        <translation>这不是这些车站的矩阵。其他版式请使用导入。</translation>
    </message>
    <message>
        <source>Rows were read as origins.</source>
        <translation>已按行为起点读取。</translation>
    </message>
    <message>
        <source>Passengers for the whole day are spread over it.</source>
        <translation>全天的客流已分配到各时段。</translation>
    </message>
    <message>
        <source>Edit the demand</source>
        <translation>编辑客流</translation>
    </message>
    <message>
        <source>Destination →</source>
        <translation>终点 →</translation>
    </message>
    <message>
        <source>Origin ↓</source>
        <translation>起点 ↓</translation>
    </message>
    <message>
        <source>Service starts</source>
        <translation>运营开始</translation>
    </message>
    <message>
        <source>Service ends</source>
        <translation>运营结束</translation>
    </message>
    <message>
        <source>Split at</source>
        <translation>拆分时刻</translation>
    </message>
    <message>
        <source>When the second part starts.</source>
        <translation>后一部分的开始时刻。</translation>
    </message>
    <message>
        <source>Edit periods</source>
        <translation>编辑时段</translation>
    </message>
    <message>
        <source>Hourly…</source>
        <translation>按小时…</translation>
    </message>
    <message>
        <source>Divide the service day into one period for each hour.</source>
        <translation>把运营日按每小时划分为时段。</translation>
    </message>
    <message>
        <source>Split…</source>
        <translation>拆分…</translation>
    </message>
    <message>
        <source>Split the selected period in two.</source>
        <translation>把所选时段一分为二。</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Merge the selected periods into one.</source>
        <translation>把所选时段合并为一个。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add an hour to the day.</source>
        <translation>将运营日延长一小时。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Delete the selected periods. Within the day, the one before takes their time.</source>
        <translation>删除所选时段。位于一天中间的，其时间并入前一时段。</translation>
    </message>
    <message>
        <source>Make hourly periods…</source>
        <translation>按小时生成时段…</translation>
    </message>
    <message>
        <source>Set the service day</source>
        <translation>设置运营时间</translation>
    </message>
    <message>
        <source>Say when trains run, and the longest gap allowed between them in each period.</source>
        <translation>请设定列车何时运行，以及各时段允许的最大行车间隔。</translation>
    </message>
    <message>
        <source>Service runs from {start} to {end}.</source>
        <translation>运营时间为 {start} 至 {end}。</translation>
    </message>
    <message>
        <source>Make hourly periods</source>
        <translation>按小时生成时段</translation>
    </message>
    <message>
        <source>Each hour&apos;s longest headway can be changed afterwards.</source>
        <translation>各小时的最大行车间隔可在之后修改。</translation>
    </message>
    <message>
        <source>Split the period</source>
        <translation>拆分时段</translation>
    </message>
    <message>
        <source>The period runs from {start} to {end}.</source>
        <translation>该时段为 {start} 至 {end}。</translation>
    </message>
    <message>
        <source>Merge periods</source>
        <translation>合并时段</translation>
    </message>
    <message>
        <source>Add a period</source>
        <translation>添加时段</translation>
    </message>
    <message>
        <source>Delete periods</source>
        <translation>删除时段</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>Whether trips may run this route.</source>
        <translation>是否允许车次按此交路运行。</translation>
    </message>
    <message>
        <source>This is not a short route between turning stations.</source>
        <translation>这不是折返站之间的小交路。</translation>
    </message>
    <message>
        <source>One end</source>
        <translation>一端</translation>
    </message>
    <message>
        <source>Other end</source>
        <translation>另一端</translation>
    </message>
    <message>
        <source>Paste one column of yes and no here.</source>
        <translation>请在此粘贴一列“是”或“否”。</translation>
    </message>
    <message>
        <source>One route must stay. For none, untick “Allow short turns”.</source>
        <translation>至少须保留一个交路。如都不需要，请取消勾选“允许小交路”。</translation>
    </message>
    <message>
        <source>Choose the short routes</source>
        <translation>选择小交路</translation>
    </message>
    <message>
        <source>Short routes</source>
        <translation>小交路</translation>
    </message>
    <message>
        <source>Allow all</source>
        <translation>全部允许</translation>
    </message>
    <message>
        <source>Give a station along the line a turning track, and trips can turn there.</source>
        <translation>为沿线车站设置折返线后，车次即可在该站折返。</translation>
    </message>
    <message>
        <source>This line has no short routes</source>
        <translation>此线路没有小交路</translation>
    </message>
    <message>
        <source>Tick “Allow short turns” to choose which routes trips may run.</source>
        <translation>勾选“允许小交路”后，可选择车次能运行的交路。</translation>
    </message>
    <message>
        <source>Every trip runs the whole line</source>
        <translation>所有车次都跑全程</translation>
    </message>
    <message>
        <source>{allowed} of {count} allowed, besides the whole line.</source>
        <translation>除全程交路外，允许 {count} 个中的 {allowed} 个。</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>10 adds a tenth; -10 takes a tenth away.</source>
        <translation>10 表示增加一成，-10 表示减少一成。</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Selected cells {percent:+}%</source>
        <translation>所选单元格 {percent:+}%</translation>
    </message>
    <message>
        <source>Selected cells by…</source>
        <translation>所选单元格按比例…</translation>
    </message>
    <message>
        <source>All demand {percent:+}%</source>
        <translation>全部客流 {percent:+}%</translation>
    </message>
    <message>
        <source>All demand by…</source>
        <translation>全部客流按比例…</translation>
    </message>
    <message>
        <source>Every pair of stations, in every interval.</source>
        <translation>所有时段的所有起讫对。</translation>
    </message>
    <message>
        <source>The selected cells, in {interval} only.</source>
        <translation>所选单元格，仅限 {interval}。</translation>
    </message>
    <message>
        <source>The selected cells, in every interval.</source>
        <translation>所选单元格，所有时段。</translation>
    </message>
    <message>
        <source>Scale the demand</source>
        <translation>缩放客流</translation>
    </message>
    <message>
        <source>Scale the demand by {percent:+g}%</source>
        <translation>客流缩放 {percent:+g}%</translation>
    </message>
    <message>
        <source>The day&apos;s demand went from {before:,.0f} to {after:,.0f} passengers.</source>
        <translation>全天客流由 {before:,.0f} 人次变为 {after:,.0f} 人次。</translation>
    </message>
    <message>
        <source>Trains and costs</source>
        <translation>列车与成本</translation>
    </message>
    <message>
        <source>Optimiser</source>
        <translation>优化器</translation>
    </message>
    <message>
        <source>Select a value to see what it means, and type to change it.</source>
        <translation>选中一个值可查看其含义，直接输入即可修改。</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Measured in</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Nothing was pasted. Copy the settings&apos; names along with their values.</source>
        <translation>未粘贴任何内容。请连同设置项的名称一起复制。</translation>
    </message>
    <message>
        <source>Change parameters</source>
        <translation>修改参数</translation>
    </message>
    <message>
        <source>Change search options</source>
        <translation>修改搜索选项</translation>
    </message>
    <message>
        <source>Number of stations</source>
        <translation>车站数量</translation>
    </message>
    <message>
        <source>Both terminals included. More can be added later.</source>
        <translation>包括两端的终点站。之后还可以添加。</translation>
    </message>
    <message>
        <source>Average speed</source>
        <translation>平均速度</translation>
    </message>
    <message>
        <source>Between stations, not counting the stops.</source>
        <translation>区间内的速度，不含停站。</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>Extra per section</source>
        <translation>每区间附加时间</translation>
    </message>
    <message>
        <source>Added to each section, for starting and braking.</source>
        <translation>加到每个区间上，用于起动和制动。</translation>
    </message>
    <message>
        <source>Edit stations</source>
        <translation>编辑车站</translation>
    </message>
    <message>
        <source>Add a station at the end of the line.</source>
        <translation>在线路末端添加车站。</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>插入</translation>
    </message>
    <message>
        <source>Insert a station above the selected one.</source>
        <translation>在所选车站上方插入车站。</translation>
    </message>
    <message>
        <source>Delete the selected stations, with the demand from and to them.</source>
        <translation>删除所选车站及其进出客流。</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move the selected stations up the list.</source>
        <translation>将所选车站在列表中上移。</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Move the selected stations down the list.</source>
        <translation>将所选车站在列表中下移。</translation>
    </message>
    <message>
        <source>Running times…</source>
        <translation>运行时间…</translation>
    </message>
    <message>
        <source>Work out running times from the distances and a speed.</source>
        <translation>根据里程和速度计算区间运行时间。</translation>
    </message>
    <message>
        <source>Add stations…</source>
        <translation>添加车站…</translation>
    </message>
    <message>
        <source>Set up the terminals</source>
        <translation>设置终点站</translation>
    </message>
    <message>
        <source>Give each end two turning tracks and the first station a depot, where missing.</source>
        <translation>如有缺少，为两端各设两条折返线，并为首站设置车辆段。</translation>
    </message>
    <message>
        <source>Start with the stations</source>
        <translation>从车站开始</translation>
    </message>
    <message>
        <source>List them in order along the line, or paste names and distances from Excel.</source>
        <translation>请沿线路依次列出车站，或从 Excel 粘贴站名和里程。</translation>
    </message>
    <message>
        <source>Trains need turning tracks at both ends of the line, and a depot.</source>
        <translation>线路两端都需要折返线，还需要一个车辆段。</translation>
    </message>
    <message>
        <source>{count} stations over {km:,.1f} km. Up is from {first} to {last}.</source>
        <translation>{count} 个车站，全长 {km:,.1f} km。上行方向为{first}至{last}。</translation>
    </message>
    <message>
        <source>Then type each one&apos;s name and its distance along the line.</source>
        <translation>然后输入各站的名称和里程。</translation>
    </message>
    <message>
        <source>Add stations</source>
        <translation>添加车站</translation>
    </message>
    <message>
        <source>Add a station</source>
        <translation>添加车站</translation>
    </message>
    <message>
        <source>Delete stations</source>
        <translation>删除车站</translation>
    </message>
    <message>
        <source>Move stations</source>
        <translation>移动车站</translation>
    </message>
    <message>
        <source>For the sections between the selected stations, both ways.</source>
        <translation>用于所选车站之间的区间，双向。</translation>
    </message>
    <message>
        <source>For every section, both ways.</source>
        <translation>用于所有区间，双向。</translation>
    </message>
    <message>
        <source>Fill running times</source>
        <translation>填写运行时间</translation>
    </message>
    <message>
        <source>That is too much to paste. Import the file instead.</source>
        <translation>内容过多，无法粘贴。请改为导入文件。</translation>
    </message>
    <message>
        <source>There is nothing to paste. Copy cells in a spreadsheet first.</source>
        <translation>没有可粘贴的内容。请先在电子表格中复制单元格。</translation>
    </message>
    <message>
        <source>Cells pasted: {count:,}.</source>
        <translation>已粘贴 {count:,} 个单元格。</translation>
    </message>
    <message>
        <source>Cells refused: {count:,}. {reason}</source>
        <translation>有 {count:,} 个单元格被拒绝。{reason}</translation>
    </message>
    <message>
        <source>Which number is “{text}”? The rest are read the same way.</source>
        <translation>“{text}”是哪个数？其余数字将按同样方式读取。</translation>
    </message>
    <message>
        <source>“{text}” could be {thousands:.12g} or {decimal:.12g}.</source>
        <translation>“{text}”可能是 {thousands:.12g}，也可能是 {decimal:.12g}。</translation>
    </message>
    <message>
        <source>Nothing was pasted: the same heading comes twice.</source>
        <translation>未粘贴任何内容：同一标题出现了两次。</translation>
    </message>
    <message>
        <source>Nothing was pasted: the block needs {count:,} rows or columns where there is room for {room:,}. Select the cell for its top left corner, or copy less.</source>
        <translation>未粘贴任何内容：该区域需要 {count:,} 行或列，而此处只能容纳 {room:,}。请选中其左上角应在的单元格，或少复制一些。</translation>
    </message>
    <message>
        <source>Not recognised, and left out: {names}.</source>
        <translation>无法识别，已略过：{names}。</translation>
    </message>
    <message>
        <source>The row of headings was skipped.</source>
        <translation>已跳过标题行。</translation>
    </message>
    <message>
        <source>Copied. Paste it into a spreadsheet.</source>
        <translation>已复制，可粘贴到电子表格中。</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>清除单元格</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>全选</translation>
    </message>
    <message>
        <source>Copy with headings</source>
        <translation>连同标题复制</translation>
    </message>
    <message>
        <source>Show arrivals</source>
        <translation>显示到达时刻</translation>
    </message>
    <message>
        <source>Show arrival and departure at each station.</source>
        <translation>显示各站的到达和出发时刻。</translation>
    </message>
    <message>
        <source>Later stops follow</source>
        <translation>后续各站随动</translation>
    </message>
    <message>
        <source>When you change one time, move the rest of the trip as far.</source>
        <translation>修改一个时刻时，车次其余部分一并平移。</translation>
    </message>
    <message>
        <source>Delete the selected trips.</source>
        <translation>删除所选车次。</translation>
    </message>
    <message>
        <source>No timetable yet</source>
        <translation>还没有时刻表</translation>
    </message>
    <message>
        <source>Delete trips</source>
        <translation>删除车次</translation>
    </message>
    <message>
        <source>The trips that a train runs from leaving a depot to entering one.</source>
        <translation>一列车从出段到入段所担当的车次。</translation>
    </message>
    <message>
        <source>The physical train that runs the trip.</source>
        <translation>担当该车次的实际列车。</translation>
    </message>
    <message>
        <source>Repair and Re-optimise leave a pinned trip as it is.</source>
        <translation>修复和重新优化不会改动锁定的车次。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时刻</translation>
    </message>
    <message>
        <source>arrives</source>
        <translation>到</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>发</translation>
    </message>
    <message>
        <source>Edit the timetable</source>
        <translation>编辑时刻表</translation>
    </message>
    <message>
        <source>Excel &amp;workbook…</source>
        <translation>Excel 工作簿(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Timetable as CSV…</source>
        <translation>时刻表 CSV(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;All tables as a folder of CSV files…</source>
        <translation>全部表格，存为 CSV 文件夹(&amp;A)…</translation>
    </message>
    <message>
        <source>GTFS &amp;feed…</source>
        <translation>GTFS 数据(&amp;F)…</translation>
    </message>
    <message>
        <source>Train &amp;graph as PDF, SVG or PNG…</source>
        <translation>运行图 PDF、SVG 或 PNG(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Units chart as PDF, SVG or PNG…</source>
        <translation>车底周转图 PDF、SVG 或 PNG(&amp;U)…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>CSV file</source>
        <translation>CSV 文件</translation>
    </message>
    <message>
        <source>A feed would be invalid until these are mended:</source>
        <translation>解决以下问题之前，GTFS 数据将是无效的：</translation>
    </message>
    <message>
        <source>{name} – train graph</source>
        <translation>{name} – 运行图</translation>
    </message>
    <message>
        <source>Export the train graph</source>
        <translation>导出运行图</translation>
    </message>
    <message>
        <source>{name} – units</source>
        <translation>{name} – 车底周转图</translation>
    </message>
    <message>
        <source>Export the units chart</source>
        <translation>导出车底周转图</translation>
    </message>
    <message>
        <source>Writing {name}…</source>
        <translation>正在写入 {name}…</translation>
    </message>
    <message>
        <source>Exported {name}. The plan has conflicts ({count:,}).</source>
        <translation>已导出 {name}。计划存在冲突（{count:,} 处）。</translation>
    </message>
    <message>
        <source>Exported {name}.</source>
        <translation>已导出 {name}。</translation>
    </message>
    <message>
        <source>Enter coordinates</source>
        <translation>输入坐标</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>运营单位</translation>
    </message>
    <message>
        <source>As passengers know it</source>
        <translation>乘客熟知的名称</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>网址</translation>
    </message>
    <message>
        <source>Starting with https://</source>
        <translation>以 https:// 开头</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Type a city, and pick from the list</source>
        <translation>输入城市的英文名，再从列表中选择</translation>
    </message>
    <message>
        <source>Line&apos;s name</source>
        <translation>线路名称</translation>
    </message>
    <message>
        <source>Optional: by default its two ends</source>
        <translation>可不填，默认为两端站名</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>起始日期</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>YYYY-MM-DD</translation>
    </message>
    <message>
        <source>Last date</source>
        <translation>截止日期</translation>
    </message>
    <message>
        <source>Export a GTFS feed</source>
        <translation>导出 GTFS 数据</translation>
    </message>
    <message>
        <source>Runs on</source>
        <translation>运营日</translation>
    </message>
    <message>
        <source>Type or paste where each station is, in degrees. The scenario keeps them.</source>
        <translation>请输入或粘贴各站的经纬度。它们会保存在方案中。</translation>
    </message>
    <message>
        <source>{station} needs a latitude and a longitude.</source>
        <translation>{station}需要纬度和经度。</translation>
    </message>
    <message>
        <source>The feed will hold {count:,} trips.</source>
        <translation>数据将包含 {count:,} 个车次。</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 文档</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 图形</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 图片</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>Hours on a page</source>
        <translation>每页小时数</translation>
    </message>
    <message>
        <source>The end must be after the start. Half past midnight is 24:30.</source>
        <translation>结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Pages: {count}</source>
        <translation>页数：{count}</translation>
    </message>
    <message>
        <source>{span}, page {page} of {pages}</source>
        <translation>{span}，第 {page} 页，共 {pages} 页</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>The folder already holds {names}.</source>
        <translation>文件夹中已有 {names}。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>How often the plan breaks a rule.</source>
        <translation>计划违反规则的次数。</translation>
    </message>
    <message>
        <source>Spells of work, from leaving a depot to entering one.</source>
        <translation>从出段到入段的一段连续工作。</translation>
    </message>
    <message>
        <source>The physical trains that the plan needs.</source>
        <translation>计划所需的实际列车。</translation>
    </message>
    <message>
        <source>Those whom a train takes.</source>
        <translation>被列车运走的乘客。</translation>
    </message>
    <message>
        <source>Passengers whom no train takes: they come after the last one, or find the last ones full. A service day that ends later gives them a train.</source>
        <translation>始终未能上车的乘客：他们在末班车之后才到，或遇到最后几班车满载。推迟运营结束时间可让他们有车可乘。</translation>
    </message>
    <message>
        <source>Minutes and seconds from reaching the platform to leaving on a train.</source>
        <translation>从到达站台到随车出发的时间（分:秒）。</translation>
    </message>
    <message>
        <source>By all passengers together.</source>
        <translation>所有乘客的总和。</translation>
    </message>
    <message>
        <source>Minutes ridden</source>
        <translation>乘车总分钟数</translation>
    </message>
    <message>
        <source>The most passengers on any one train.</source>
        <translation>单列车上的最多乘客数。</translation>
    </message>
    <message>
        <source>Passengers&apos; waiting, riding and fares. Z1 in the model.</source>
        <translation>乘客的候车、乘车和票价成本，即模型中的 Z1。</translation>
    </message>
    <message>
        <source>The penalty for stranded passengers. Z2 in the model.</source>
        <translation>对滞留乘客的惩罚，即模型中的 Z2。</translation>
    </message>
    <message>
        <source>The three costs, weighted between operator and passengers. Z in the model.</source>
        <translation>三项成本按运营方与乘客加权之和，即模型中的 Z。</translation>
    </message>
    <message>
        <source>The objective, less the fares and fastest rides that no plan can change. The optimiser&apos;s costs and percentages refer to this.</source>
        <translation>目标值减去任何计划都无法改变的票价和最快乘车时间。优化器显示的成本和百分比均以此为准。</translation>
    </message>
    <message>
        <source>{label} ({unit})</source>
        <translation>{label}（{unit}）</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Tables and GTFS feeds</source>
        <translation>表格和 GTFS 数据</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>读取结果</translation>
    </message>
    <message>
        <source>Errors ({count:,})</source>
        <translation>错误（{count:,}）</translation>
    </message>
    <message>
        <source>Station names ({count:,})</source>
        <translation>站名（{count:,}）</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>文件中的名称</translation>
    </message>
    <message>
        <source>Suggestion</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>Accept the suggestions</source>
        <translation>接受建议</translation>
    </message>
    <message>
        <source>Leave the rest out</source>
        <translation>略过其余</translation>
    </message>
    <message>
        <source>These names are not among the stations.</source>
        <translation>车站中没有这些名称。</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>略过</translation>
    </message>
    <message>
        <source>Make a new scenario</source>
        <translation>新建方案</translation>
    </message>
    <message>
        <source>Replace the stations</source>
        <translation>替换车站</translation>
    </message>
    <message>
        <source>Add to them</source>
        <translation>添加到现有内容</translation>
    </message>
    <message>
        <source>Replace the periods</source>
        <translation>替换时段</translation>
    </message>
    <message>
        <source>Replace all parameters</source>
        <translation>替换全部参数</translation>
    </message>
    <message>
        <source>Change only those in the file</source>
        <translation>仅修改文件中给出的参数</translation>
    </message>
    <message>
        <source>Replace the demand</source>
        <translation>替换客流</translation>
    </message>
    <message>
        <source>Add to it</source>
        <translation>添加到现有内容</translation>
    </message>
    <message>
        <source>Replace the timetable</source>
        <translation>替换时刻表</translation>
    </message>
    <message>
        <source>Put it in this scenario</source>
        <translation>放入当前方案</translation>
    </message>
    <message>
        <source>Replace this scenario</source>
        <translation>替换当前方案</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>线路</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>版式</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Origins</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>分配方式</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数字格式</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>表头行</translation>
    </message>
    <message>
        <source>Decimal point: 1,234.5</source>
        <translation>小数点：1,234.5</translation>
    </message>
    <message>
        <source>Decimal comma: 1.234,5</source>
        <translation>小数逗号：1.234,5</translation>
    </message>
    <message>
        <source>Down the side (rows)</source>
        <translation>在左侧（行）</translation>
    </message>
    <message>
        <source>Along the top (columns)</source>
        <translation>在顶部（列）</translation>
    </message>
    <message>
        <source>By a file of hours and shares…</source>
        <translation>按小时比例文件…</translation>
    </message>
    <message>
        <source>Choose a day profile</source>
        <translation>选择全天客流分布</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>Tick several sheets to read them together.</source>
        <translation>勾选多张工作表可一并读取。</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Railplan template</source>
        <translation>Railplan 模板</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>Saving {name}…</source>
        <translation>正在保存 {name}…</translation>
    </message>
    <message>
        <source>{name} is saved. Fill in its sheets, then open it in Railplan.</source>
        <translation>{name} 已保存。请填写各工作表，然后在 Railplan 中打开。</translation>
    </message>
    <message>
        <source>Fill it in now</source>
        <translation>立即填写</translation>
    </message>
    <message>
        <source>Choose the encoding.</source>
        <translation>请选择编码。</translation>
    </message>
    <message>
        <source>Choose how numbers are written.</source>
        <translation>请选择数字的写法。</translation>
    </message>
    <message>
        <source>Choose a day.</source>
        <translation>请选择日期。</translation>
    </message>
    <message>
        <source>Choose where the origins are.</source>
        <translation>请选择起点所在的位置。</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>Read the file again, after correcting and saving it.</source>
        <translation>更正并保存文件后，重新读取。</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>其他文件…</translation>
    </message>
    <message>
        <source>Import {name}</source>
        <translation>导入 {name}</translation>
    </message>
    <message>
        <source>{name} changes nothing.</source>
        <translation>{name} 没有带来任何变化。</translation>
    </message>
    <message>
        <source>Imported {name}: {summary}</source>
        <translation>已导入 {name}：{summary}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Match the station names.</source>
        <translation>请匹配站名。</translation>
    </message>
    <message>
        <source>Correct the errors in the file, or the choices above.</source>
        <translation>请更正文件中的错误，或调整上方的选项。</translation>
    </message>
    <message>
        <source>Ready to import.</source>
        <translation>可以导入。</translation>
    </message>
    <message>
        <source>The file could not be read.</source>
        <translation>无法读取该文件。</translation>
    </message>
    <message>
        <source>System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>方案(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>计划(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>{name} (optimised)</source>
        <translation>{name}（已优化）</translation>
    </message>
    <message>
        <source>The scenario changed during the search, so its plan is in a new one, “{name}”.</source>
        <translation>搜索期间方案发生了变化，因此计划已放入新方案“{name}”。</translation>
    </message>
    <message>
        <source>“{name}” has a new plan without conflicts: {trips:,} trips, {units:,} units.</source>
        <translation>“{name}”有了无冲突的新计划：{trips:,} 个车次，{units:,} 列车底。</translation>
    </message>
    <message>
        <source>The search ended with the plan that you already have.</source>
        <translation>搜索得到的正是现有的计划。</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>优化</translation>
    </message>
    <message>
        <source>Steps to a timetable</source>
        <translation>编制时刻表的步骤</translation>
    </message>
    <message>
        <source>Give at least one station a depot.</source>
        <translation>请至少为一个车站设置车辆段。</translation>
    </message>
    <message>
        <source>Give both ends of the line a turning track.</source>
        <translation>请为线路两端设置折返线。</translation>
    </message>
    <message>
        <source>Type, paste or import how many people travel between the stations.</source>
        <translation>请输入、粘贴或导入各站之间的客流。</translation>
    </message>
    <message>
        <source>{count} stations over {km:,.1f} km.</source>
        <translation>{count} 个车站，全长 {km:,.1f} km。</translation>
    </message>
    <message>
        <source>Service from {opens} to {closes}.</source>
        <translation>运营时间 {opens} 至 {closes}。</translation>
    </message>
    <message>
        <source>{count:,.0f} journeys.</source>
        <translation>{count:,.0f} 人次。</translation>
    </message>
    <message>
        <source>{capacity:,.0f} passengers a train, at least {headway} apart. Check these and the costs.</source>
        <translation>每列车 {capacity:,.0f} 人，间隔至少 {headway}。请核对这些值和各项成本。</translation>
    </message>
    <message>
        <source>Lay the graphs over each other</source>
        <translation>叠加运行图</translation>
    </message>
    <message>
        <source>Differences from</source>
        <translation>比较基准</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>To compare, duplicate this scenario, change the copy and optimise it.</source>
        <translation>如需比较，请复制此方案，修改副本后再优化。</translation>
    </message>
    <message>
        <source>No timetable that fits, so no figures yet: {names}.</source>
        <translation>没有相符的时刻表，因此暂无指标：{names}。</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Controllable cost against the moves tried.</source>
        <translation>可控成本随调整次数的变化。</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Current cost</source>
        <translation>当前成本</translation>
    </message>
    <message>
        <source>Best cost</source>
        <translation>最优成本</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最优</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>正在停止…</translation>
    </message>
    <message>
        <source>Optimising…</source>
        <translation>正在优化…</translation>
    </message>
    <message>
        <source>Stopped after {s:,.1f} s</source>
        <translation>已在 {s:,.1f} 秒后停止</translation>
    </message>
    <message>
        <source>Optimised in {s:,.1f} s</source>
        <translation>优化用时 {s:,.1f} 秒</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>未能生成计划</translation>
    </message>
    <message>
        <source>The optimiser is being prepared for this computer. The search starts next.</source>
        <translation>正在为本机准备优化器，随后即开始搜索。</translation>
    </message>
    <message>
        <source>The search is for “{name}”.</source>
        <translation>正在搜索的是“{name}”。</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>Conflicts ({count:,})</source>
        <translation>冲突（{count:,}）</translation>
    </message>
    <message>
        <source>37 stations and half a million real journeys, from one weekday&apos;s fare gates.</source>
        <translation>37 个车站，五十万人次真实出行，来自一个工作日的闸机数据。</translation>
    </message>
    <message>
        <source>Journeys: BMRCL, 6 August 2025. Published, with the line&apos;s data, by Vonter under ODbL 1.0. Capacity, headways, depots and costs are assumed.</source>
        <translation>客流：BMRCL，2025 年 8 月 6 日。与线路数据一同由 Vonter 以 ODbL 1.0 发布。定员、行车间隔、车辆段和成本为假定值。</translation>
    </message>
    <message>
        <source>19 stations and one depot: the line of the paper that Railplan builds on.</source>
        <translation>19 个车站，一个车辆段：Railplan 所依据论文中的线路。</translation>
    </message>
    <message>
        <source>Line and parameters: Zhou and Oldache, 2021 (CC BY). The demand is synthetic, and the station spacing is approximate.</source>
        <translation>线路和参数：Zhou 和 Oldache，2021（CC BY）。客流为合成数据，站间距为近似值。</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近的文件</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>试用示例</translation>
    </message>
    <message>
        <source>Plan your own line</source>
        <translation>编制您自己的线路</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>Type or paste your stations, periods and demand.</source>
        <translation>输入或粘贴车站、时段和客流。</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>A Railplan project, or a workbook of a scenario.</source>
        <translation>Railplan 项目，或方案工作簿。</translation>
    </message>
    <message>
        <source>Excel, CSV or GTFS. Or drop the file here.</source>
        <translation>Excel、CSV 或 GTFS，也可将文件拖到此处。</translation>
    </message>
    <message>
        <source>A metro line&apos;s timetable and train duties, planned together.</source>
        <translation>地铁线路的时刻表与车底周转，一体编制。</translation>
    </message>
    <message>
        <source>Ten-minute tutorial</source>
        <translation>十分钟教程</translation>
    </message>
    <message>
        <source>Preparing the optimiser. The first time, this takes a minute or so.</source>
        <translation>正在准备优化器。首次约需一分钟。</translation>
    </message>
    <message>
        <source>Proven, as a share of the controllable cost.</source>
        <translation>经证明的结论，按可控成本的比例计。</translation>
    </message>
    <message>
        <source>How near the best is it?</source>
        <translation>距最优还有多远？</translation>
    </message>
    <message>
        <source>There is no demand yet, so only the operating cost counts.</source>
        <translation>还没有客流，因此只计运营成本。</translation>
    </message>
    <message>
        <source>{load} of {capacity}</source>
        <translation>{load} / {capacity}</translation>
    </message>
    <message>
        <source>Conflicts: {count:,}</source>
        <translation>冲突：{count:,}</translation>
    </message>
    <message>
        <source>No conflicts</source>
        <translation>没有冲突</translation>
    </message>
    <message>
        <source>Working out the least that a plan can cost…</source>
        <translation>正在计算计划成本的下界…</translation>
    </message>
    <message>
        <source>Units overnight:</source>
        <translation>过夜车底：</translation>
    </message>
    <message>
        <source>Duplicate, rename or delete this scenario</source>
        <translation>复制、重命名或删除此方案</translation>
    </message>
    <message>
        <source>Change headways</source>
        <translation>修改行车间隔</translation>
    </message>
    <message>
        <source>Change short turns</source>
        <translation>修改小交路</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>运行图</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Side panel</source>
        <translation>侧栏</translation>
    </message>
    <message>
        <source>Units and turnarounds</source>
        <translation>车底与折返</translation>
    </message>
    <message>
        <source>Units in service</source>
        <translation>在线车底</translation>
    </message>
    <message>
        <source>Autosave has failed, so save your work yourself. {reason}</source>
        <translation>自动保存失败，请自行保存工作。{reason}</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Clear the conflicts with the smallest shifts, keeping pinned trips and the one just moved</source>
        <translation>以最小的调整消除冲突，锁定的车次和刚移动的车次保持不变</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>修复</translation>
    </message>
    <message>
        <source>Work out turns, duties and units anew for these times</source>
        <translation>按现有时刻重新安排折返、任务和车底</translation>
    </message>
    <message>
        <source>Rebuild duties</source>
        <translation>重编任务</translation>
    </message>
    <message>
        <source>The plan was edited meanwhile, so it was left alone.</source>
        <translation>计划在此期间已被编辑，因此未作改动。</translation>
    </message>
    <message>
        <source>Repair again</source>
        <translation>再次修复</translation>
    </message>
    <message>
        <source>Add a trip</source>
        <translation>添加车次</translation>
    </message>
    <message>
        <source>A time such as 07:30 or 24:05:30</source>
        <translation>形如 07:30 或 24:05:30 的时刻</translation>
    </message>
    <message>
        <source>Leaves at</source>
        <translation>发车时刻</translation>
    </message>
    <message>
        <source>Add {trip}</source>
        <translation>添加 {trip}</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载客量</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>无车底</translation>
    </message>
    <message>
        <source>Under {share:.0%}</source>
        <translation>低于 {share:.0%}</translation>
    </message>
    <message>
        <source>Nearly full</source>
        <translation>接近满载</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>满载</translation>
    </message>
    <message>
        <source>Show only the conflicts with one rule</source>
        <translation>只显示违反某一规则的冲突</translation>
    </message>
    <message>
        <source>All rules ({count:,})</source>
        <translation>全部规则（{count:,}）</translation>
    </message>
    <message>
        <source>No conflicts with this rule.</source>
        <translation>没有违反此规则的冲突。</translation>
    </message>
    <message>
        <source>No conflicts. The timetable keeps every rule.</source>
        <translation>没有冲突，时刻表符合所有规则。</translation>
    </message>
    <message>
        <source>Drag to the trip that this train should run next</source>
        <translation>拖到此车底接下来要担当的车次上</translation>
    </message>
    <message>
        <source>Gantt</source>
        <translation>甘特图</translation>
    </message>
    <message>
        <source>Unit {unit}</source>
        <translation>车底 {unit}</translation>
    </message>
    <message>
        <source>New unit</source>
        <translation>新车底</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>折返</translation>
    </message>
    <message>
        <source>Depot run</source>
        <translation>出入段</translation>
    </message>
    <message>
        <source>Point at a train</source>
        <translation>指向列车</translation>
    </message>
    <message>
        <source>Show its unit, times and load</source>
        <translation>显示其车底、时刻和载客量</translation>
    </message>
    <message>
        <source>Click a train</source>
        <translation>单击列车</translation>
    </message>
    <message>
        <source>Select it and highlight its duty</source>
        <translation>选中它并突出显示其任务</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+单击</translation>
    </message>
    <message>
        <source>Add a train to the selection, or take it out</source>
        <translation>将列车加入或移出所选范围</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+拖动</translation>
    </message>
    <message>
        <source>Select every train in a box; with Ctrl too, add them</source>
        <translation>框选列车；同时按住 Ctrl 则追加选择</translation>
    </message>
    <message>
        <source>Drag a train</source>
        <translation>拖动列车</translation>
    </message>
    <message>
        <source>Ctrl+drag a train</source>
        <translation>Ctrl+拖动列车</translation>
    </message>
    <message>
        <source>Shift the rest of its duty too</source>
        <translation>连同其任务的后续车次一起平移</translation>
    </message>
    <message>
        <source>Drag a handle</source>
        <translation>拖动控制点</translation>
    </message>
    <message>
        <source>Move one arrival (hollow) or departure (filled)</source>
        <translation>移动一个到达（空心）或出发（实心）时刻</translation>
    </message>
    <message>
        <source>Shift+drag a handle</source>
        <translation>Shift+拖动控制点</translation>
    </message>
    <message>
        <source>Carry the later stops along</source>
        <translation>后续各站随之移动</translation>
    </message>
    <message>
        <source>Ctrl+drag a handle</source>
        <translation>Ctrl+拖动控制点</translation>
    </message>
    <message>
        <source>Carry the rest of the duty along</source>
        <translation>任务的其余部分随之移动</translation>
    </message>
    <message>
        <source>Left or Right arrow</source>
        <translation>左、右方向键</translation>
    </message>
    <message>
        <source>Nudge the selection, or the handle last clicked</source>
        <translation>微调所选列车，或最后单击的控制点</translation>
    </message>
    <message>
        <source>Up or Down arrow</source>
        <translation>上、下方向键</translation>
    </message>
    <message>
        <source>Select the trip before or after</source>
        <translation>选择前一个或后一个车次</translation>
    </message>
    <message>
        <source>Ctrl+A</source>
        <translation>Ctrl+A</translation>
    </message>
    <message>
        <source>Select every trip</source>
        <translation>选择全部车次</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Cancel the drag, or clear the selection</source>
        <translation>取消拖动，或清除选择</translation>
    </message>
    <message>
        <source>Drag empty space, or with the right button</source>
        <translation>拖动空白处，或按住右键拖动</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移视图</translation>
    </message>
    <message>
        <source>Wheel, + or −</source>
        <translation>滚轮、+ 或 −</translation>
    </message>
    <message>
        <source>Zoom time</source>
        <translation>缩放时间</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+滚轮</translation>
    </message>
    <message>
        <source>Zoom distance, or the rows</source>
        <translation>缩放里程或各行</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Shift+滚轮</translation>
    </message>
    <message>
        <source>Scroll up and down</source>
        <translation>上下滚动</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Home</translation>
    </message>
    <message>
        <source>Show the whole day</source>
        <translation>显示全天</translation>
    </message>
    <message>
        <source>Double-click empty space in the graph</source>
        <translation>双击运行图的空白处</translation>
    </message>
    <message>
        <source>Add a trip there</source>
        <translation>在该处添加车次</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>右键单击</translation>
    </message>
    <message>
        <source>Drag a trip to another row of the Gantt</source>
        <translation>把车次拖到甘特图的另一行</translation>
    </message>
    <message>
        <source>Give it to that unit</source>
        <translation>改由该车底担当</translation>
    </message>
    <message>
        <source>Shift+drag it to another row</source>
        <translation>Shift+拖到另一行</translation>
    </message>
    <message>
        <source>Exchange the rest of the two units&apos; day</source>
        <translation>交换两列车底当天余下的工作</translation>
    </message>
    <message>
        <source>Drag a trip&apos;s knob in the Gantt to another trip</source>
        <translation>把甘特图中车次的圆钮拖到另一车次上</translation>
    </message>
    <message>
        <source>{name} (trips off this line: {count})</source>
        <translation>{name}（不在本线的车次：{count}）</translation>
    </message>
    <message>
        <source>Move {trip}</source>
        <translation>移动 {trip}</translation>
    </message>
    <message>
        <source>Move {count} trips</source>
        <translation>移动 {count} 个车次</translation>
    </message>
    <message>
        <source>{trip} reaches {station}</source>
        <translation>{trip} 到达{station}</translation>
    </message>
    <message>
        <source>{trip} leaves {station}</source>
        <translation>{trip} 从{station}发车</translation>
    </message>
    <message>
        <source>Duty {duty}</source>
        <translation>任务 {duty}</translation>
    </message>
    <message>
        <source>At {station} {arrival}–{departure}</source>
        <translation>{station} {arrival}–{departure}</translation>
    </message>
    <message>
        <source>Load {load:,.0f} of {capacity:,.0f} ({share:.0%})</source>
        <translation>载客 {load:,.0f} / {capacity:,.0f}（{share:.0%}）</translation>
    </message>
    <message>
        <source>Show the whole day (Home)</source>
        <translation>显示全天 (Home)</translation>
    </message>
    <message>
        <source>Zoom to fit</source>
        <translation>缩放至全览</translation>
    </message>
    <message>
        <source>Cost {change:+,}</source>
        <translation>成本 {change:+,}</translation>
    </message>
    <message>
        <source>Conflicts {before:,} → {after:,}</source>
        <translation>冲突 {before:,} → {after:,}</translation>
    </message>
    <message>
        <source>What the colour of a train shows</source>
        <translation>列车颜色所表示的内容</translation>
    </message>
    <message>
        <source>The step by which dragging and the arrow keys move a train</source>
        <translation>拖动和方向键移动列车的步长</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds} 秒</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>Add trip…</source>
        <translation>添加车次…</translation>
    </message>
    <message>
        <source>Copy the selected trips to a little later</source>
        <translation>将所选车次复制到稍晚的时刻</translation>
    </message>
    <message>
        <source>Duplicate trips</source>
        <translation>复制车次</translation>
    </message>
    <message>
        <source>Delete the selected trips</source>
        <translation>删除所选车次</translation>
    </message>
    <message>
        <source>Pin the selected trips, so that Repair and Re-optimise keep their times</source>
        <translation>锁定所选车次，使修复和重新优化保持其时刻不变</translation>
    </message>
    <message>
        <source>Pin trips</source>
        <translation>锁定车次</translation>
    </message>
    <message>
        <source>Unpin trips</source>
        <translation>解锁车次</translation>
    </message>
    <message>
        <source>No free track</source>
        <translation>无空闲折返线</translation>
    </message>
    <message>
        <source>Track {number}</source>
        <translation>折返线 {number}</translation>
    </message>
    <message>
        <source>Time to turn</source>
        <translation>折返所需时间</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>冗余</translation>
    </message>
    <message>
        <source>From or to the depot</source>
        <translation>出段或入段</translation>
    </message>
    <message>
        <source>Too quick, or no free track</source>
        <translation>时间不足或无空闲折返线</translation>
    </message>
    <message>
        <source>Turns in {takes}, with {slack} to spare</source>
        <translation>折返用时 {takes}，富余 {slack}</translation>
    </message>
    <message>
        <source>Turns in {takes}, which is {slack} too quick</source>
        <translation>折返用时 {takes}，少了 {slack}</translation>
    </message>
    <message>
        <source>All with turns</source>
        <translation>所有有折返的车站</translation>
    </message>
    <message>
        <source>Exchange with unit {unit} from {trip} on</source>
        <translation>从 {trip} 起与车底 {unit} 交换</translation>
    </message>
    <message>
        <source>Give {trip} to unit {unit}</source>
        <translation>{trip} 改由车底 {unit} 担当</translation>
    </message>
    <message>
        <source>Give {count} trips to unit {unit}</source>
        <translation>{count} 个车次改由车底 {unit} 担当</translation>
    </message>
    <message>
        <source>Drop on the trip that the train of {trip} runs next</source>
        <translation>请放到 {trip} 的车底接下来要担当的车次上</translation>
    </message>
    <message>
        <source>Turn {trip} on to {other}</source>
        <translation>{trip} 折返担当 {other}</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
</context>
</TS>
